package org.sojourn.engine.zones;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sojourn.analysis.Details;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;

/**
 * The engine that asks what is possible, and not how likely it is. It takes every kind of delay.
 */
public final class ZonesEngine implements Engine {
  static final String OVERFLOW = "the times outgrow exact arithmetic; give the delays fewer digits";

  private static final String NAME = "zones";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean serves(Query query) {
    return query instanceof Query.Bounds
        || (query instanceof Query.Classes classes && !classes.stochastic());
  }

  @Override
  public Support supports(Task task) {
    if (task.query() instanceof Query.Classes query && !query.stochastic()) {
      return offer(() -> classes(task));
    }
    if (task.query() instanceof Query.Bounds query) {
      return offer(() -> new BoundsAnalysis(task, query).solve());
    }
    return new Support.Refusal(
        List.of("it computes no probabilities, only state classes and bounds on times"));
  }

  private static Support offer(Supplier<Result> solver) {
    return new Support.Offer(
        Rank.SUITED,
        "only the bounds of the delays matter",
        () -> {
          try {
            return solver.get();
          } catch (ArithmeticException overflow) {
            throw new LimitException(OVERFLOW);
          }
        });
  }

  private static Result classes(Task task) {
    Supports supports = new Supports(task.system().timers());
    Successors successors = new Successors(task.system(), supports);
    ClassGraph graph =
        new ClassGraph(
            task, successors, Zone.ORIGIN, ClassStore.byEquality(), task.settings().maxStates());
    String obstacle = graph.obstacle();
    if (obstacle != null) {
      throw new LimitException(obstacle);
    }
    List<String> warnings =
        successors.areExact()
            ? List.of()
            : List.of(
                "timers are suspended, so each zone is the tightest that encloses the true timings;"
                    + " some classes, edges and deadlocks may be out of reach");
    Listings listings = new Listings(task.system(), supports);
    Details details =
        new Details(
            Map.of("boundedRegeneration", Regeneration.isBounded(task, supports, graph)),
            List.of(listings.classes(graph), listings.edges(graph)));
    return result(List.of(), graph.statistics(), warnings, details);
  }

  static Result result(
      List<Series> series, Map<String, Long> statistics, List<String> warnings, Details details) {
    return new Result(
        NAME, "", Guarantee.BOUND, 0, List.of(), series, statistics, warnings, details);
  }
}
