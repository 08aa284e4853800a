package org.sojourn.engine.regenerative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Excursion;
import org.sojourn.calculus.Outlook;
import org.sojourn.calculus.Precision;
import org.sojourn.calculus.Refinement;
import org.sojourn.calculus.Timetable;
import org.sojourn.math.curve.Instants;
import org.sojourn.math.renewal.GridLimitException;
import org.sojourn.math.renewal.Period;
import org.sojourn.math.renewal.RenewalEquations;
import org.sojourn.math.renewal.RenewalSolution;

/**
 * Transient rewards by the Markov renewal equations, whose kernels come from the stochastic state
 * classes between regenerations. A period without bound is cut off where little is left of it.
 *
 * <p>Guarantee: what a period loses is charged for every expected visit, which is a bound. The
 * error of the grid, if one is needed, is an estimate.
 */
final class RenewalTransient {
  /** Leaves room for some tens of periods before a second attempt is needed. */
  private static final double SHARE = 1.0 / 256;

  private static final double GRID_SHARE = 0.5;
  private static final double ROUNDING_PER_RENEWAL = 1e-14;
  private static final double ROUNDING_PER_CELL = 1e-16;

  private final Calculus calculus;
  private final Timetable timetable;

  /** Regenerations at random times call for a grid, which pays only if they keep coming. */
  private Excursion.Cuts cuts;

  RenewalTransient(Calculus calculus, Query.Transient query, Outlook outlook) {
    this.calculus = calculus;
    this.timetable = new Timetable(calculus, query, outlook);
    this.cuts = outlook.regeneratesAgain() ? Excursion.Cuts.ALL : Excursion.Cuts.AT_FIXED_TIMES;
  }

  Result solve() {
    return Refinement.run(calculus, SHARE / timetable.greatestSensitivity(), this::attempt);
  }

  private Refinement.Trial attempt(Precision precision) {
    if (cuts == Excursion.Cuts.ALL) {
      try {
        return renew(precision);
      } catch (GridLimitException tooFine) {
        cuts = Excursion.Cuts.AT_FIXED_TIMES;
      }
    }
    return renew(precision);
  }

  private Refinement.Trial renew(Precision precision) {
    Kernels kernels = new Kernels(calculus, precision, timetable, cuts);
    List<Period> periods = kernels.periods();
    Instants instants = timetable.instants();
    RenewalEquations equations =
        new RenewalEquations(
            periods,
            kernels.start(),
            instants,
            calculus.timeline().tick().doubleValue(),
            fraction -> calculus.report("solving the renewal equations", fraction));
    double[] sensitivities = new double[timetable.rewards().size()];
    Arrays.setAll(sensitivities, reward -> timetable.sensitivity(reward, instants.size() - 1));
    double tolerance = GRID_SHARE * Refinement.target(calculus);
    long beyond = calculus.horizon() - instants.last() - 1;
    RenewalSolution solution;
    String obstacle = null;
    try {
      solution = equations.solve(tolerance, calculus.timeline().measure(), beyond, sensitivities);
      if (solution.worstError() > Refinement.target(calculus)) {
        obstacle = "no affordable grid is fine enough; try a larger --error or a shorter horizon";
      }
    } catch (LimitException outOfTime) {
      solution = equations.best();
      if (solution == null) {
        throw outOfTime;
      }
      obstacle = outOfTime.getMessage();
    }
    return new Refinement.Trial(result(kernels, periods, solution), obstacle);
  }

  private Result result(Kernels kernels, List<Period> periods, RenewalSolution solution) {
    double lost = ROUNDING_PER_CELL * solution.cells();
    for (int period = 0; period < periods.size(); period++) {
      lost += solution.visits(period) * (kernels.loss(period) + ROUNDING_PER_RENEWAL);
    }
    List<Series> series = new ArrayList<>();
    for (int reward = 0; reward < timetable.rewards().size(); reward++) {
      double tabulated = 0;
      for (int period = 0; period < periods.size(); period++) {
        tabulated +=
            solution.visits(period) * periods.get(period).rewards().get(reward).greatestError();
      }
      double[] values = new double[timetable.instants().size()];
      double[] errors = new double[values.length];
      for (int time = 0; time < values.length; time++) {
        values[time] = solution.value(reward, time);
        errors[time] =
            solution.error(reward, time) + tabulated + lost * timetable.sensitivity(reward, time);
      }
      series.add(timetable.series(reward, values, errors));
    }
    Map<String, Long> statistics = calculus.statistics();
    statistics.put("regenerations", (long) periods.size());
    statistics.put("cells", (long) solution.cells());
    boolean proven = solution.cells() == 0 && timetable.isBounded();
    return RegenerativeEngine.result(
        calculus, proven ? Guarantee.BOUND : Guarantee.ESTIMATE, series, statistics);
  }
}
