package org.sojourn.request;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Parsers of the options' values. Each throws {@link IllegalArgumentException} with the cause. */
final class Values {
  /** Exact arithmetic on a number like 1e999999999 would never end. */
  private static final int MOST_DIGITS = 30;

  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(1_000_000_000);

  private Values() {}

  static String text(String text) {
    require(!text.isBlank(), "must not be empty");
    return text;
  }

  static Map.Entry<String, String> assignment(String text) {
    // A quoted name may itself hold an equals sign.
    int nameEnd = text.stripLeading().startsWith("'") ? text.indexOf('\'', 1) : 0;
    int sign = text.indexOf('=', nameEnd);
    String name = sign < 0 ? "" : text.substring(0, sign).strip();
    String value = text.substring(sign + 1).strip();
    require(!name.isEmpty() && !value.isEmpty(), "'" + text + "' is not of the form NAME=VALUE");
    return Map.entry(name, value);
  }

  static double fraction(String text) {
    double value = number(text).doubleValue();
    require(value > 0 && value < 1, "must lie between 0 and 1, which " + text + " does not");
    return value;
  }

  static Duration seconds(String text) {
    BigDecimal seconds = positive(text);
    require(seconds.compareTo(MOST_SECONDS) <= 0, "must be at most " + MOST_SECONDS);
    return Duration.ofNanos(seconds.movePointRight(9).setScale(0, RoundingMode.UP).longValue());
  }

  static int count(String text) {
    try {
      return positive(text).intValueExact();
    } catch (ArithmeticException notAnInt) {
      throw new IllegalArgumentException(
          "must be a whole number up to " + Integer.MAX_VALUE + ", not " + text, notAnInt);
    }
  }

  static long whole(String text) {
    try {
      return decimal(text).longValueExact();
    } catch (ArithmeticException notALong) {
      throw new IllegalArgumentException(
          "must be a whole number of at most 18 digits, not " + text, notALong);
    }
  }

  static BigDecimal positive(String text) {
    BigDecimal value = decimal(text);
    require(value.signum() > 0, "must be positive, not " + text);
    return value;
  }

  static BigDecimal time(String text) {
    BigDecimal time = decimal(text);
    require(time.signum() >= 0, "the time " + time.toPlainString() + " is negative");
    return time;
  }

  static List<BigDecimal> times(String text) {
    List<BigDecimal> times = Arrays.stream(text.split(",", -1)).map(Values::time).toList();
    require(times.size() <= Times.MOST_STEPS, "takes at most " + Times.MOST_STEPS + " times");
    return times;
  }

  private static BigDecimal decimal(String text) {
    BigDecimal value = number(text);
    require(
        value.scale() <= MOST_DIGITS && (long) value.precision() - value.scale() <= MOST_DIGITS,
        text + " has more than " + MOST_DIGITS + " digits before or after the point");
    return value;
  }

  private static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.strip()).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException malformed) {
      String hint = text.contains(",") ? "; write decimals with a point" : "";
      throw new IllegalArgumentException("'" + text + "' is not a number" + hint, malformed);
    }
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
