package org.sojourn.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.analysis.Result;

/** Says in words how a result came about. */
public final class Summary {
  private Summary() {}

  /** Returns a line each on the engine, the meaning of the errors, and the work done. */
  public static List<String> of(Result result) {
    String because = result.reason().isEmpty() ? "" : ", because " + result.reason();
    String errors =
        switch (result.guarantee()) {
          case BOUND -> "proven bounds";
          case ESTIMATE -> "estimated by refinement, on the safe side";
          case CONFIDENCE -> "99% confidence intervals";
        };
    String counts = result.statistics().isEmpty() ? "" : "; " + counts(result.statistics());
    return List.of(
        "Engine: " + result.engine() + because,
        "Errors: " + errors,
        String.format(Locale.ROOT, "Solved in %.2f s%s", result.seconds(), counts));
  }

  /** Lists statistics as in {@code places 5, transitions 4}. */
  public static String counts(Map<String, Long> statistics) {
    return statistics.entrySet().stream()
        .map(count -> count.getKey() + " " + count.getValue())
        .collect(Collectors.joining(", "));
  }
}
