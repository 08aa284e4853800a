package org.sojourn.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Details;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;

/** Made-up results to report. */
final class Results {
  private Results() {}

  static Result steady(Series... measures) {
    return at(List.of(), measures);
  }

  static Result at(List<BigDecimal> times, Series... measures) {
    return new Result(
        "fake",
        "it is the only one",
        Guarantee.BOUND,
        0.25,
        times,
        List.of(measures),
        Map.of("markings", 5L),
        List.of("mind the gap"));
  }

  static Result detailed(Details details, Series... measures) {
    return new Result(
        "fake",
        "",
        Guarantee.BOUND,
        0.25,
        List.of(),
        List.of(measures),
        Map.of("classes", 2L),
        List.of(),
        details);
  }

  static Series series(String name, double error, double... values) {
    return new Series(
        name, Arrays.stream(values).mapToObj(value -> new Estimate(value, error)).toList());
  }
}
