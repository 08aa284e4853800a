package org.sojourn.request;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The times of a transient query, in exact decimals. */
final class Times {
  static final int MOST_STEPS = 100_000;

  private Times() {}

  static List<BigDecimal> of(Arguments arguments) {
    Optional<List<BigDecimal>> list = arguments.find(Options.AT);
    Optional<BigDecimal> end = arguments.find(Options.UNTIL);
    Optional<BigDecimal> step = arguments.find(Options.STEP);
    if (list.isPresent()) {
      if (end.isPresent() || step.isPresent()) {
        throw new OptionException(Options.AT, "a list of times goes without an end and a step");
      }
      return list.get();
    }
    if (end.isEmpty()) {
      throw new OptionException(Options.UNTIL, "give the last time, or else a list of times");
    }
    return range(end.get(), step.orElseGet(() -> roundStep(end.get())));
  }

  /** Returns the multiples of the step below the end, and the end itself. */
  private static List<BigDecimal> range(BigDecimal end, BigDecimal step) {
    BigDecimal steps = end.divide(step, 0, RoundingMode.CEILING);
    if (steps.compareTo(BigDecimal.valueOf(MOST_STEPS)) > 0) {
      throw new OptionException(
          Options.STEP, "this makes " + steps + " steps, and the limit is " + MOST_STEPS);
    }
    List<BigDecimal> times = new ArrayList<>();
    for (int i = 0; i < steps.intValue(); i++) {
      times.add(step.multiply(BigDecimal.valueOf(i)));
    }
    times.add(end);
    return times;
  }

  /** Returns the greatest 1, 2 or 5 times a power of ten that fits a hundred times. */
  private static BigDecimal roundStep(BigDecimal end) {
    int exponent = end.precision() - end.scale() - 1;
    int leading = end.scaleByPowerOfTen(-exponent).intValue();
    int multiple = leading >= 5 ? 5 : Math.min(leading, 2);
    return BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent - 2);
  }
}
