package org.sojourn.engine.zones;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Details;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Task;

/**
 * The least and greatest time between two firings, each with a run.
 *
 * <p>Method: zones give a bound that no run passes, and its path is followed again in polyhedra. If
 * suspended timers make that fall short of the bound, the whole search is repeated in polyhedra.
 *
 * <p>Guarantee: each value is one that runs attain or come arbitrarily close to. It is exact unless
 * the search in polyhedra meets its limit; then the error is the distance to the bound of the
 * zones.
 */
final class BoundsAnalysis {
  private static final int USUAL_POLYHEDRA = 20_000;

  /**
   * What the zones tell about one case.
   *
   * @param outer no run passes this; null if no such bound is known
   * @param shown the most that a run is known to do
   * @param tight whether that settles the case
   */
  private record Enclosure(
      Extreme extreme, @Nullable Finding outer, @Nullable Finding shown, boolean tight) {}

  private final Task task;
  private final Query.Bounds query;
  private final Supports supports;
  private final Successors successors;
  private final ClassGraph zones;
  private final List<Series> series = new ArrayList<>();
  private final List<Listing> runs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable ClassGraph polyhedra;
  private @Nullable String shortfall;

  BoundsAnalysis(Task task, Query.Bounds query) {
    this.task = task;
    this.query = query;
    supports = new Supports(task.system().timers());
    successors = new Successors(task.system(), supports);
    zones =
        new ClassGraph(
            task, successors, Zone.ORIGIN, ClassStore.byInclusion(), task.settings().maxStates());
  }

  Result solve() {
    // Zones come first for both cases, so that a timeout in polyhedra leaves a partial result.
    List.of(enclose(Extreme.BEST), enclose(Extreme.WORST)).forEach(this::settle);
    ClassGraph graph = zones.obstacle() == null || polyhedra == null ? zones : polyhedra;
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("classes", (long) graph.classes().size());
    if (polyhedra != null) {
      statistics.put("polyhedra", (long) polyhedra.classes().size());
    }
    Result result = ZonesEngine.result(series, statistics, warnings, new Details(Map.of(), runs));
    if (shortfall != null) {
      throw new LimitException(shortfall, Double.isFinite(result.worstError()) ? result : null);
    }
    return result;
  }

  private Enclosure enclose(Extreme extreme) {
    if (zones.obstacle() != null) {
      return new Enclosure(extreme, null, null, false);
    }
    Stopwatch stopwatch = new Stopwatch(task, successors, query, extreme);
    Finding outer = stopwatch.search(zones, task.settings().maxStates());
    Finding shown = stopwatch.confirm();
    if (stopwatch.isCutShort()) {
      return new Enclosure(extreme, null, shown, false);
    }
    boolean tight = outer == null || (shown != null && !extreme.prefers(outer, shown));
    return new Enclosure(extreme, outer, shown, tight);
  }

  private void settle(Enclosure enclosure) {
    if (enclosure.tight()) {
      report(enclosure.extreme(), enclosure.shown(), 0, zones);
    } else if (successors.areExact()) {
      throw new LimitException(reason(zones));
    } else {
      refine(enclosure.extreme(), enclosure.outer(), enclosure.shown());
    }
  }

  /** Searches in polyhedra, given what is known: a bound from outside, and a run from inside. */
  private void refine(Extreme extreme, @Nullable Finding outer, @Nullable Finding known) {
    Finding shown = known;
    String reason;
    try {
      int limit = task.settings().maxStatesOr(USUAL_POLYHEDRA);
      if (polyhedra == null) {
        polyhedra =
            new ClassGraph(task, successors, Polyhedron.ORIGIN, ClassStore.byInclusion(), limit);
      }
      Stopwatch exact = new Stopwatch(task, successors, query, extreme);
      Finding found = exact.search(polyhedra, limit);
      shown = found != null && extreme.prefers(found, known) ? found : known;
      boolean complete = polyhedra.obstacle() == null && !exact.isCutShort();
      if (complete || (shown != null && isFinal(extreme, shown, outer))) {
        report(extreme, shown, 0, polyhedra);
        return;
      }
      reason = reason(polyhedra);
    } catch (ArithmeticException overflow) {
      reason = ZonesEngine.OVERFLOW;
    } catch (LimitException limit) {
      if (!task.watch().isOutOfTime()) {
        throw limit;
      }
      reason = task.watch().timeoutMessage();
    }
    reportGap(extreme, outer, shown, reason);
  }

  private static boolean isFinal(Extreme extreme, Finding shown, @Nullable Finding outer) {
    return shown.time() == null || (outer != null && !extreme.prefers(outer, shown));
  }

  private void reportGap(
      Extreme extreme, @Nullable Finding outer, @Nullable Finding shown, String reason) {
    String message =
        "with timers suspended, the %s case is not settled: %s".formatted(extreme.label(), reason);
    Domain.End bound = outer == null ? null : outer.time();
    Domain.End reached = shown == null ? null : shown.time();
    if (bound == null || reached == null) {
      throw new LimitException(message);
    }
    double gap =
        Math.nextUp(supports.time(bound.ticks().subtract(reached.ticks()).abs()).doubleValue());
    warnings.add(
        "with timers suspended, zones only enclose the %s case: a run shows %s, and none passes %s"
            .formatted(
                extreme.label(), supports.text(reached.ticks()), supports.text(bound.ticks())));
    report(extreme, shown, gap, zones);
    if (series.get(series.size() - 1).estimates().get(0).scaledError() > task.settings().error()) {
      shortfall = message;
    }
  }

  private static String reason(ClassGraph graph) {
    return Objects.requireNonNullElse(
        graph.obstacle(),
        "too many classes lie between the two firings; try a larger --max-states");
  }

  private void report(Extreme extreme, @Nullable Finding shown, double gap, ClassGraph graph) {
    Domain.End time = shown == null ? null : shown.time();
    Estimate estimate = new Estimate(Double.POSITIVE_INFINITY, 0);
    if (time != null) {
      BigDecimal decimal = supports.time(time.ticks());
      double value = decimal.doubleValue();
      double rounding = new BigDecimal(value).compareTo(decimal) == 0 ? 0 : Math.ulp(value);
      estimate = new Estimate(value, gap + rounding);
      if (!time.attained()) {
        warnings.add(
            "runs come arbitrarily close to the %s case, but a precedence keeps them from it"
                .formatted(extreme.label()));
      }
    } else if (shown != null) {
      warnings.add(
          "the worst case is infinite: after '%s' and before '%s', %s"
              .formatted(name(query.from()), name(query.to()), shown.cause()));
    } else if (firesAtAll(graph)) {
      warnings.add(
          "the %s case is infinite: '%s' never fires after '%s'"
              .formatted(extreme.label(), name(query.to()), name(query.from())));
    } else {
      throw new LimitException(
          "'%s' never fires, so there is no time to measure".formatted(name(query.from())));
    }
    series.add(new Series(extreme.label(), List.of(estimate)));
    if (shown != null) {
      runs.add(new Listings(task.system(), supports).run(extreme.label() + " run", shown.end()));
    }
  }

  private boolean firesAtAll(ClassGraph graph) {
    return IntStream.range(0, graph.classes().size())
        .mapToObj(graph::edges)
        .flatMap(List::stream)
        .anyMatch(edge -> edge.firing().outcome().fired().get(query.from()));
  }

  private String name(int timer) {
    return task.system().timers().get(timer).name();
  }
}
