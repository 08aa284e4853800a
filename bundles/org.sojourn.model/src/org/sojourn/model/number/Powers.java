package org.sojourn.model.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Powers, exponentials and logarithms of {@link Real} numbers, exact where they are rational. */
public final class Powers {
  private static final Real LARGEST_ARGUMENT = Real.of(2L * Real.LARGEST_DECADE);
  private static final Real TWO = Real.of(2);
  private static final MathContext GUARDED = new MathContext(150);

  /** Up to this size, repeated squaring cannot overflow the exponent of a BigDecimal. */
  private static final int SQUARING_DECADES = 1_000_000;

  private static final int LARGEST_SQUARING_BITS = 12;

  private Powers() {}

  /** Returns e^x. */
  public static Real exp(Real x) {
    if (x.isZero()) {
      return Real.ONE;
    }
    if (x.isInfinite()) {
      return x.max(Real.ZERO);
    }
    if (x.abs().compare(LARGEST_ARGUMENT) > 0) {
      throw Real.outOfRange();
    }
    return Real.approximately(Decimals.exp(x.decimal()));
  }

  /** Returns the natural logarithm of a positive x. */
  public static Real log(Real x) {
    return x.compare(Real.ONE) == 0 ? Real.ZERO : Real.approximately(Decimals.log(x.decimal()));
  }

  /** Returns {@code base ^ exponent}, where 0 ^ 0 is 1. */
  public static Real power(Real base, Real exponent) {
    if (base.isInfinite() || exponent.isInfinite()) {
      throw new UndefinedException("uses inf in a power");
    }
    if (exponent.isZero()) {
      return Real.ONE;
    }
    if (base.isZero()) {
      return exponent.signum() > 0 ? Real.ZERO : Real.ONE.over(base);
    }
    if (base.signum() > 0) {
      return powerOfPositive(base, exponent);
    }
    if (!exponent.isWhole()) {
      throw new UndefinedException("raises a negative number to a fractional power");
    }
    Real size = powerOfPositive(base.negate(), exponent);
    return exponent.remainder(TWO).isZero() ? size : size.negate();
  }

  private static Real powerOfPositive(Real base, Real exponent) {
    BigFraction ratio = exponent.fraction();
    if (ratio != null && Real.bitsOf(ratio) <= LARGEST_SQUARING_BITS) {
      int times = ratio.getNumeratorAsInt();
      BigFraction root = rationalRoot(base.fraction(), ratio.getDenominatorAsInt());
      if (root != null && Real.bitsOf(root) * Math.abs(times) <= 2 * Real.EXACT_BITS) {
        return Real.of(root.pow(times));
      }
      if (ratio.isInteger() && Math.abs((long) base.decade() * times) <= SQUARING_DECADES) {
        return Real.approximately(base.decimal().pow(times, GUARDED));
      }
    }
    return exp(exponent.times(log(base)));
  }

  private static @Nullable BigFraction rationalRoot(@Nullable BigFraction value, int degree) {
    if (value == null || degree == 1) {
      return value;
    }
    BigInteger numerator = wholeRoot(value.getNumerator(), degree);
    BigInteger denominator = wholeRoot(value.getDenominator(), degree);
    return numerator == null || denominator == null
        ? null
        : new BigFraction(numerator, denominator);
  }

  private static @Nullable BigInteger wholeRoot(BigInteger value, int degree) {
    BigDecimal log = Decimals.log(new BigDecimal(value));
    BigDecimal root = Decimals.exp(log.divide(BigDecimal.valueOf(degree), GUARDED));
    BigInteger candidate = root.setScale(0, RoundingMode.HALF_EVEN).toBigIntegerExact();
    return candidate.pow(degree).equals(value) ? candidate : null;
  }
}
