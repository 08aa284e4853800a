package org.sojourn.engine.regenerative;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Outlook;
import org.sojourn.calculus.Regenerations;

/**
 * Analyses that solve each period between regenerations once, and then put the periods together.
 */
public final class RegenerativeEngine implements Engine {
  private static final String NAME = "regenerative";

  /** The kernels reach this share of the horizon further, which is the longest cell of a grid. */
  private static final int MARGIN_DIVISOR = 32;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int bestRank() {
    return Rank.SUITED;
  }

  @Override
  public boolean serves(Query query) {
    return query instanceof Query.Transient
        || query instanceof Query.Steady
        || query instanceof Query.MeanTime;
  }

  @Override
  public Support supports(Task task) {
    return Calculus.offering(task, () -> offer(task));
  }

  private static Support offer(Task task) {
    if (task.query() instanceof Query.Transient query) {
      return overTime(task, query);
    }
    if (task.query() instanceof Query.Steady query) {
      Calculus calculus = Calculus.unlimited(task, null);
      return ifBounded(calculus, found -> new LongRun(calculus, found, query).solve());
    }
    if (task.query() instanceof Query.MeanTime query) {
      Calculus calculus = Calculus.unlimited(task, query.goal());
      return ifBounded(calculus, found -> new FirstPassage(calculus, found, query).solve());
    }
    return new Support.Refusal(
        List.of("it serves only steady, transient and mean-time; try --engine auto"));
  }

  private static Support ifBounded(Calculus calculus, Function<Regenerations, Result> solver) {
    Regenerations found = calculus.regenerations();
    if (!found.obstacles().isEmpty()) {
      return new Support.Refusal(found.obstacles());
    }
    return new Support.Offer(Rank.SUITED, "regeneration is bounded", () -> solver.apply(found));
  }

  private static Support overTime(Task task, Query.Transient query) {
    Calculus calculus =
        Calculus.upTo(task, query.stop(), Collections.max(query.times()), MARGIN_DIVISOR);
    Outlook outlook = calculus.outlook();
    if (!outlook.obstacles().isEmpty()) {
      return new Support.Refusal(outlook.obstacles());
    }
    Supplier<Result> solver = () -> new RenewalTransient(calculus, query, outlook).solve();
    return outlook.regeneratesAgain()
        ? new Support.Offer(Rank.SUITED, "the process regenerates again and again", solver)
        : new Support.Offer(Rank.UNSUITED, "it can restart at each regeneration", solver);
  }

  static Result result(
      Calculus calculus, Guarantee guarantee, List<Series> series, Map<String, Long> statistics) {
    List<BigDecimal> times =
        calculus.task().query() instanceof Query.Transient query ? query.times() : List.of();
    return new Result(NAME, "", guarantee, 0, times, series, statistics, List.of());
  }

  /** Returns the result of an analysis under bounded regeneration. */
  static Result result(Calculus calculus, Regenerations regenerations, List<Series> series) {
    Map<String, Long> statistics = calculus.statistics();
    statistics.put("classes", (long) regenerations.classes());
    statistics.put("regenerations", (long) regenerations.all().size());
    return result(calculus, Guarantee.BOUND, series, statistics);
  }
}
