package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Result;

/** Says in words how a result came about. */
public final class Summary {
  private Summary() {}

  /**
   * Returns a line each on the engine, the meaning of the errors, and the work done, and on each
   * fact.
   */
  public static List<String> of(Result result) {
    String because = result.reason().isEmpty() ? "" : ", because " + result.reason();
    String errors =
        switch (result.guarantee()) {
          case BOUND -> "proven bounds";
          case ESTIMATE -> "estimated by refinement, on the safe side";
          case CONFIDENCE -> "99% confidence intervals";
        };
    String counts = result.statistics().isEmpty() ? "" : "; " + counts(result.statistics());
    List<String> lines = new ArrayList<>(List.of("Engine: " + result.engine() + because));
    if (!result.measures().isEmpty()) {
      lines.add("Errors: " + errors);
    }
    lines.add(String.format(Locale.ROOT, "Solved in %.2f s%s", result.seconds(), counts));
    result
        .details()
        .facts()
        .forEach((fact, holds) -> lines.add(words(fact) + (holds ? ": yes" : ": no")));
    return lines;
  }

  /** Returns the name of a listing as a heading. */
  public static String title(Listing listing) {
    return words(listing.name());
  }

  /** Turns {@code boundedRegeneration} into {@code Bounded regeneration}. */
  private static String words(String key) {
    String spaced = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
  }

  /** Lists statistics as in {@code places 5, transitions 4}. */
  public static String counts(Map<String, Long> statistics) {
    return statistics.entrySet().stream()
        .map(count -> count.getKey() + " " + count.getValue())
        .collect(Collectors.joining(", "));
  }
}
