package org.sojourn.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves the parts of a query, again and more closely if their errors add up to too much. */
final class Assembly {
  private static final int MOST_ROUNDS = 4;
  private static final double MARGIN = 0.7;
  private static final double SMALLEST_FACTOR = 1e-4;
  private static final double LEAST_ERROR = 1e-15;

  private final Task whole;
  private final Parts parts;
  private final List<Task> tasks;
  private final Function<Task, Result> solver;
  private final List<Result> results = new ArrayList<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private @Nullable String shortfall;

  Assembly(Task whole, Parts parts, Function<Task, Result> solver) {
    this.whole = whole;
    this.parts = parts;
    this.tasks = parts.tasks();
    this.solver = solver;
  }

  Result solve() {
    for (Task part : tasks) {
      Result result = attempt(part, null);
      results.add(result);
      reasons.add(result.reason());
    }
    for (int round = 1; ; round++) {
      Result combined = combined();
      double asked = whole.settings().errorFor(combined.guarantee());
      double error = combined.worstError();
      if (error <= asked) {
        return combined;
      }
      if (shortfall != null || round == MOST_ROUNDS) {
        throw new LimitException(
            shortfall != null ? shortfall : cause(combined),
            Double.isFinite(error) ? combined : null);
      }
      tighten(Math.max(SMALLEST_FACTOR, MARGIN * asked / error));
    }
  }

  private static String cause(Result combined) {
    for (Series series : combined.measures()) {
      if (series.estimates().stream().anyMatch(each -> Double.isInfinite(each.scaledError()))) {
        return Obstacles.undefined(series.name());
      }
    }
    return "the errors of the independent parts add up to too much; try a larger --error";
  }

  private void tighten(double factor) {
    double worst = results.stream().mapToDouble(Result::worstError).max().orElseThrow();
    double error = Math.max(LEAST_ERROR, Math.min(worst, 1) * factor);
    for (int index = 0; index < results.size() && shortfall == null; index++) {
      Result before = results.get(index);
      if (before.worstError() > error) {
        Task part = tasks.get(index);
        Settings closer = part.settings().withEngine(before.engine()).withError(error);
        results.set(
            index, attempt(new Task(part.system(), part.query(), closer, part.watch()), before));
      }
    }
  }

  /** Returns the best result there is for a part, and notes if that is not good enough. */
  private Result attempt(Task part, @Nullable Result before) {
    try {
      return solver.apply(part);
    } catch (LimitException limit) {
      shortfall = limit.getMessage();
      return Stream.of(before, limit.partial())
          .filter(Objects::nonNull)
          .min(Comparator.comparingDouble(Result::worstError))
          .orElseThrow(() -> limit);
    }
  }

  private Result combined() {
    Map<String, Long> statistics = new LinkedHashMap<>(Map.of("parts", (long) results.size()));
    Set<String> engines = new LinkedHashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (Result result : results) {
      engines.add(result.engine());
      warnings.addAll(result.warnings());
      result.statistics().forEach((name, count) -> statistics.merge(name, count, Long::sum));
    }
    String reason =
        reasons.contains("")
            ? ""
            : "in the parts that were solved apart, " + String.join("; ", reasons);
    return new Result(
        String.join("+", engines),
        reason,
        results.stream().map(Result::guarantee).max(Comparator.naturalOrder()).orElseThrow(),
        whole.watch().seconds(),
        results.get(0).times(),
        parts.combined(results),
        statistics,
        List.copyOf(warnings));
  }
}
