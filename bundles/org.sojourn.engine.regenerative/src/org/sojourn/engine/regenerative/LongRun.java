package org.sojourn.engine.regenerative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.calculus.Accrual;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Configuration;
import org.sojourn.calculus.Precision;
import org.sojourn.calculus.Refinement;
import org.sojourn.calculus.Regenerations;
import org.sojourn.calculus.Row.Amount;
import org.sojourn.calculus.Rows;
import org.sojourn.calculus.Site;

/**
 * Long-run averages under bounded regeneration: those of each closed class, weighted by the
 * probability of ending up in it.
 *
 * <p>Guarantee: a bound.
 */
final class LongRun {
  private static final double SHARE = 1e-2;

  /** A divisor that cannot be told from zero with this budget is taken to be zero. */
  private static final double LEAST_BUDGET_FOR_DIVISORS = 1e-25;

  private final Calculus calculus;
  private final Regenerations regenerations;
  private final Query.Steady query;
  private final List<Measure.Average> averages = new ArrayList<>();

  /** What the averages are per unit of, and then one for each average. */
  private final List<Accrual> accruals;

  LongRun(Calculus calculus, Regenerations regenerations, Query.Steady query) {
    this.calculus = calculus;
    this.regenerations = regenerations;
    this.query = query;
    query.measures().forEach(measure -> averages.addAll(measure.averages()));
    this.accruals = accruals(query.embedded());
  }

  private List<Accrual> accruals(boolean embedded) {
    List<Accrual> all = new ArrayList<>();
    all.add(embedded ? Accrual.ofSteps(step -> 1) : Accrual.TIME);
    for (Measure.Average average : averages) {
      if (average instanceof Measure.Throughput throughput) {
        all.add(Accrual.ofSteps(step -> step.fired().get(throughput.timer()) ? 1 : 0));
      } else if (average instanceof Measure.Mean mean) {
        StateFunction function = mean.function();
        all.add(
            embedded
                ? Accrual.ofSteps(step -> function.valueIn(step.next()))
                : new Accrual(function, null));
      }
    }
    return all;
  }

  Result solve() {
    return Refinement.run(calculus, SHARE, this::attempt);
  }

  private Refinement.Trial attempt(Precision precision) {
    List<Estimate> values = overall(new Rows(precision, regenerations, accruals));
    boolean known = values.stream().allMatch(value -> Double.isFinite(value.scaledError()));
    List<Series> series = new ArrayList<>();
    String obstacle = null;
    int first = 0;
    for (Measure measure : query.measures()) {
      List<Estimate> own = values.subList(first, first + measure.averages().size());
      first += own.size();
      Estimate value =
          known ? measure.formula().apply(own) : new Estimate(0, Double.POSITIVE_INFINITY);
      series.add(new Series(measure.name(), List.of(value)));
      boolean undefined = known && Double.isInfinite(value.scaledError());
      if (undefined && precision.budget() < LEAST_BUDGET_FOR_DIVISORS) {
        obstacle = Obstacles.undefined(measure.name());
      }
    }
    return new Refinement.Trial(
        RegenerativeEngine.result(calculus, regenerations, series), obstacle);
  }

  private List<Estimate> overall(Rows rows) {
    List<List<Configuration>> closed = regenerations.closedClasses();
    if (closed.size() == 1) {
      return within(rows, closed.get(0));
    }
    Map<Configuration, List<Estimate>> fates = new HashMap<>();
    for (List<Configuration> members : closed) {
      List<Estimate> values = within(rows, members);
      members.forEach(member -> fates.put(member, values));
    }
    List<Configuration> passing = new ArrayList<>(regenerations.all());
    passing.removeIf(fates::containsKey);
    Embedding before = Embedding.of(calculus, rows, passing);
    Passage passage = before.untilOutside();
    List<Estimate> mixed = new ArrayList<>();
    for (int index = 0; index < averages.size(); index++) {
      int average = index;
      double greatest = 0;
      for (List<Estimate> values : fates.values()) {
        greatest =
            Math.max(greatest, Math.abs(values.get(index).value()) + values.get(index).error());
      }
      Amount atOnce = mix(calculus.starts(), fates, average);
      Estimate later =
          passage.total(before.start(), row -> mix(row.next(), fates, average), greatest);
      double error = atOnce.error() + later.error() + 2 * rows.rounding() * greatest;
      mixed.add(new Estimate(atOnce.value() + later.value(), error));
    }
    return mixed;
  }

  /** Weights an average of each closed class by the probability of a move straight into it. */
  private static Amount mix(
      Map<Configuration, Double> moves, Map<Configuration, List<Estimate>> fates, int average) {
    Amount sum = Amount.ZERO;
    for (Map.Entry<Configuration, Double> move : moves.entrySet()) {
      List<Estimate> fate = fates.get(move.getKey());
      if (fate != null) {
        Estimate value = fate.get(average);
        sum =
            sum.plus(
                move.getValue(), new Amount(value.value(), value.error(), Math.abs(value.value())));
      }
    }
    return sum;
  }

  private List<Estimate> within(Rows rows, List<Configuration> closed) {
    if (rows.absorbs(closed.get(0))) {
      return forEver(rows, closed.get(0).site());
    }
    Cycle cycle = new Cycle(Embedding.of(calculus, rows, closed));
    return IntStream.range(1, accruals.size()).mapToObj(cycle::ratio).toList();
  }

  private List<Estimate> forEver(Rows rows, Site site) {
    // In a deadlock nothing fires, so only time can weigh its state.
    List<Accrual> moving =
        rows.rate(accruals.get(0), site).value() > 0 ? accruals : accruals(false);
    double unit = rows.rate(moving.get(0), site).value();
    List<Estimate> values = new ArrayList<>();
    for (Accrual accrual : moving.subList(1, moving.size())) {
      Amount rate = rows.rate(accrual, site);
      values.add(new Estimate(rate.value() / unit, 2 * rows.rounding() * rate.size() / unit));
    }
    return values;
  }
}
