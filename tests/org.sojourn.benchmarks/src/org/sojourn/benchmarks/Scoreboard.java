package org.sojourn.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import org.sojourn.benchmarks.Measurement.Time;

/** The lines of the table that each work gets. */
final class Scoreboard {
  /** Rounding down never overstates a ratio. */
  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.DOWN);

  private Scoreboard() {}

  static String heading(Work work, Reference reference) {
    return "%s: %s%n  reference: %s, within %s%n%s"
        .formatted(
            work.name(),
            work.description(),
            reference.source(),
            scientific(reference.uncertainty()),
            row("", "cold", "warm", "runs", "distance", "stated error"));
  }

  static String times(Tool tool, Measurement measurement, Reference reference) {
    Run run = measurement.first();
    return row(
        tool.title,
        seconds(measurement.cold()),
        seconds(measurement.warm()),
        Integer.toString(measurement.runs()),
        run == null ? "unknown" : scientific(reference.distance(run)),
        run == null || run.errors().length == 0
            ? ""
            : scientific(Arrays.stream(run.errors()).max().orElseThrow()));
  }

  static String ratios(Measurement sojourn, Measurement sirio) {
    String cold = ratio(sojourn.cold(), sirio.cold());
    return row("ratio", cold, ratio(sojourn.warm(), sirio.warm()), "", "", "");
  }

  private static String ratio(Time sojourn, Time sirio) {
    if (sojourn.stopped()) {
      return "unknown";
    }
    return (sirio.stopped() ? "more than " : "") + digits(sirio.seconds() / sojourn.seconds());
  }

  private static String seconds(Time time) {
    return (time.stopped() ? "more than " : "") + digits(time.seconds()) + " s";
  }

  private static String digits(double number) {
    return BigDecimal.valueOf(number).round(THREE_DIGITS).toPlainString();
  }

  private static String scientific(double number) {
    return String.format(Locale.ROOT, "%.1e", number);
  }

  private static String row(Object... cells) {
    return "  %-8s%18s%18s%7s%11s%15s".formatted(cells).stripTrailing();
  }
}
