package org.sojourn.analysis;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The answer to a query.
 *
 * @param reason why this engine was chosen; empty if the user named it
 * @param seconds the time of the solve alone
 * @param times those of a transient query, else empty
 * @param statistics counts that describe the work, in the order to show them
 */
public record Result(
    String engine,
    String reason,
    Guarantee guarantee,
    double seconds,
    List<BigDecimal> times,
    List<Series> measures,
    Map<String, Long> statistics,
    List<String> warnings,
    Details details) {
  /** Copies the collections. */
  public Result {
    times = List.copyOf(times);
    measures = List.copyOf(measures);
    statistics = Collections.unmodifiableMap(new LinkedHashMap<>(statistics));
    warnings = List.copyOf(warnings);
  }

  /** Creates a result of numbers alone. */
  public Result(
      String engine,
      String reason,
      Guarantee guarantee,
      double seconds,
      List<BigDecimal> times,
      List<Series> measures,
      Map<String, Long> statistics,
      List<String> warnings) {
    this(engine, reason, guarantee, seconds, times, measures, statistics, warnings, Details.NONE);
  }

  /** Returns the greatest {@link Estimate#scaledError()}; a time known to be infinite has none. */
  public double worstError() {
    double worst = 0;
    for (Series series : measures) {
      for (Estimate estimate : series.estimates()) {
        boolean surelyInfinite = Double.isInfinite(estimate.value()) && estimate.error() == 0;
        worst = Math.max(worst, surelyInfinite ? 0 : estimate.scaledError());
      }
    }
    return worst;
  }

  /** Returns this result with other warnings. */
  public Result withWarnings(List<String> all) {
    return new Result(
        engine, reason, guarantee, seconds, times, measures, statistics, all, details);
  }

  Result withCount(String name, long count) {
    Map<String, Long> more = new LinkedHashMap<>(statistics);
    more.put(name, count);
    return new Result(engine, reason, guarantee, seconds, times, measures, more, warnings, details);
  }

  Result concluded(String why, double elapsed) {
    return new Result(
        engine, why, guarantee, elapsed, times, measures, statistics, warnings, details);
  }
}
