package org.sojourn.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sojourn.analysis.Estimate;

/**
 * An estimate as people read it. The value ends at the error's leading digit, and the error is
 * widened by the rounding, so that the true value still lies within it.
 */
public record Rounded(String value, String error) {
  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);
  private static final int DIGITS_OF_A_DOUBLE = 15;
  private static final int SMALLEST_PLAIN_EXPONENT = -5;

  /** Rounds in exact decimal arithmetic. */
  public static Rounded of(Estimate estimate) {
    if (Numbers.isExactlyInfinite(estimate)) {
      return new Rounded(Numbers.INFINITY, "0");
    }
    if (!Double.isFinite(estimate.scaledError())) {
      return new Rounded("unknown", Numbers.INFINITY);
    }
    BigDecimal value = new BigDecimal(estimate.value());
    BigDecimal error = new BigDecimal(estimate.error());
    if (error.signum() == 0 && value.precision() <= DIGITS_OF_A_DOUBLE) {
      return new Rounded(plainOrScientific(value), "0");
    }
    int lastPlace = Math.max(exponent(error), exponent(value) - DIGITS_OF_A_DOUBLE + 1);
    while (true) {
      BigDecimal rounded = value.setScale(-lastPlace, RoundingMode.HALF_EVEN);
      BigDecimal widened = error.add(rounded.subtract(value).abs()).round(TWO_DIGITS_UP);
      if (exponent(widened) <= lastPlace) {
        return new Rounded(plainOrScientific(rounded), scientific(widened.stripTrailingZeros()));
      }
      // The widening carried into the next place, so the last digit has lost its meaning.
      lastPlace++;
    }
  }

  /** Returns the power of ten of the leading digit; for zero, one below that of any double. */
  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? -400 : number.precision() - number.scale() - 1;
  }

  private static String plainOrScientific(BigDecimal number) {
    // With a negative scale, plain notation would pad with zeros that look significant.
    boolean plain = number.scale() >= 0 && exponent(number) >= SMALLEST_PLAIN_EXPONENT;
    return plain ? number.toPlainString() : scientific(number);
  }

  static String scientific(BigDecimal number) {
    if (number.signum() == 0) {
      return "0";
    }
    int exponent = exponent(number);
    return number.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent == 0 ? "" : "e" + exponent);
  }
}
