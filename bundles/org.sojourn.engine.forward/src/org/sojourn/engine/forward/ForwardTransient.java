package org.sojourn.engine.forward;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Excursion;
import org.sojourn.calculus.Outlook;
import org.sojourn.calculus.Precision;
import org.sojourn.calculus.Refinement;
import org.sojourn.calculus.Timetable;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Instants;

/**
 * Transient rewards from all stochastic state classes up to the last time.
 *
 * <p>Guarantee: a bound. Whatever was dropped or rounded away by a time is charged at the greatest
 * value of the reward. If no such value is known the error is an estimate.
 */
final class ForwardTransient {
  /** Dropping, rounding and tabulating each get one share of the error, and one is left over. */
  private static final double SHARE = 0.25;

  private final Calculus calculus;
  private final Query.Transient query;
  private final Timetable timetable;

  ForwardTransient(Calculus calculus, Query.Transient query, Outlook outlook) {
    this.calculus = calculus;
    this.query = query;
    this.timetable = new Timetable(calculus, query, outlook);
  }

  Result solve() {
    return Refinement.run(calculus, SHARE / timetable.greatestSensitivity(), this::attempt);
  }

  private Refinement.Trial attempt(Precision precision) {
    Excursion excursion = Excursion.whole(precision, timetable);
    List<Series> series = new ArrayList<>();
    for (int reward = 0; reward < query.rewards().size(); reward++) {
      series.add(sample(excursion, reward));
    }
    Guarantee guarantee = timetable.isBounded() ? Guarantee.BOUND : Guarantee.ESTIMATE;
    Result result =
        new Result(
            ForwardEngine.NAME,
            "",
            guarantee,
            0,
            query.times(),
            series,
            calculus.statistics(),
            List.of());
    return new Refinement.Trial(result, excursion.obstacle());
  }

  private Series sample(Excursion excursion, int reward) {
    Instants instants = timetable.instants();
    Curve curve = excursion.reward(reward);
    double[] values = new double[instants.size()];
    double[] errors = new double[instants.size()];
    for (int time = 0; time < values.length; time++) {
      long tick = instants.tick(time);
      values[time] = curve.valueAt(tick, instants.fraction(time));
      errors[time] =
          curve.errorAt(tick) + excursion.lostBy(tick) * timetable.sensitivity(reward, time);
    }
    return timetable.series(reward, values, errors);
  }
}
