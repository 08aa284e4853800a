package org.sojourn.model.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A number of the model language: an exact fraction, or plus or minus infinity, or, once a result
 * is irrational or too long a fraction, a decimal of 130 digits.
 *
 * <p>Rounded numbers that agree in 115 digits count as equal and their difference is zero, so
 * {@code exp(1) * exp(-1)} is 1 to a comparison and to {@code floor}. Operations that have no
 * result throw {@link UndefinedException}.
 */
public final class Real {
  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);
  public static final Real INFINITY = new Real(null, BigDecimal.ONE, true);

  private static final MathContext PRECISION = new MathContext(130);
  private static final MathContext SHOWN = new MathContext(12);
  private static final int AGREEING_DIGITS = 115;
  private static final int LARGEST_ROUNDABLE_DECADE = 100;
  private static final int LARGEST_PLAIN_DECADE = 15;
  private static final int DOUBLE_BITS = 53;

  /** A longer fraction is rounded, because reducing it takes quadratic time. */
  static final int EXACT_BITS = 4096;

  static final int LARGEST_DECADE = 100_000_000;

  private final @Nullable BigFraction fraction;
  private final boolean infinite;

  /** The value if there is no fraction, and just the sign if it is infinite. */
  private final BigDecimal rounded;

  private Real(@Nullable BigFraction fraction, BigDecimal rounded, boolean infinite) {
    this.fraction = fraction;
    this.rounded = rounded;
    this.infinite = infinite;
  }

  /** Returns a whole number. */
  public static Real of(long value) {
    return new Real(new BigFraction(value), BigDecimal.ZERO, false);
  }

  /** Returns 1 for true and 0 for false. */
  public static Real of(boolean truth) {
    return truth ? ONE : ZERO;
  }

  /** Returns a fraction. */
  public static Real of(BigFraction value) {
    return bitsOf(value) > EXACT_BITS
        ? approximately(decimalOf(value))
        : new Real(value, BigDecimal.ZERO, false);
  }

  /** Returns a decimal of moderate exponent, exactly. */
  public static Real of(BigDecimal value) {
    return of(
        value.scale() <= 0
            ? new BigFraction(value.toBigIntegerExact())
            : new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale())));
  }

  /** Returns a number that is known only to the working precision. */
  public static Real approximately(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    if (Math.abs(Decimals.decade(value)) > LARGEST_DECADE) {
      throw outOfRange();
    }
    return new Real(null, value.round(PRECISION), false);
  }

  static UndefinedException outOfRange() {
    return new UndefinedException(
        "leads to a number beyond the limit of 1e-%1$s to 1e%1$s".formatted(LARGEST_DECADE));
  }

  static int bitsOf(BigFraction value) {
    return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
  }

  private static BigDecimal decimalOf(BigFraction value) {
    BigDecimal numerator = new BigDecimal(value.getNumerator());
    return value.isInteger()
        ? numerator
        : numerator.divide(new BigDecimal(value.getDenominator()), PRECISION);
  }

  /** Returns the exact value, or null if this number is rounded or infinite. */
  public @Nullable BigFraction fraction() {
    return fraction;
  }

  /** Returns this finite number to the working precision. */
  public BigDecimal decimal() {
    if (infinite) {
      throw new UndefinedException("uses inf where it has no meaning");
    }
    return fraction == null ? rounded : decimalOf(fraction);
  }

  /** Returns a double within one unit in the last place, which may overflow or underflow. */
  public double toDouble() {
    if (infinite) {
      return signum() * Double.POSITIVE_INFINITY;
    }
    if (fraction != null && bitsOf(fraction) <= DOUBLE_BITS) {
      return fraction.getNumerator().doubleValue() / fraction.getDenominator().doubleValue();
    }
    return decimal().round(MathContext.DECIMAL128).doubleValue();
  }

  /** Returns the power of ten of the leading digit of this finite number, and 0 for zero. */
  public int decade() {
    return isZero() ? 0 : Decimals.decade(decimal());
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return fraction == null ? rounded.signum() : fraction.getNumerator().signum();
  }

  /** Tells whether this is zero, which stands for false. */
  public boolean isZero() {
    return signum() == 0;
  }

  /** Tells whether this is plus or minus infinity. */
  public boolean isInfinite() {
    return infinite;
  }

  /** Tells whether this is known to be an integer. */
  public boolean isWhole() {
    if (fraction != null) {
      return fraction.isInteger();
    }
    return !infinite && decade() < LARGEST_ROUNDABLE_DECADE && compare(floor()) == 0;
  }

  /** Returns the sign of {@code this - other}. */
  public int compare(Real other) {
    if (infinite || other.infinite) {
      return Integer.compare(infinite ? signum() : 0, other.infinite ? other.signum() : 0);
    }
    if (fraction != null && other.fraction != null) {
      return fraction.compareTo(other.fraction);
    }
    return minus(other).signum();
  }

  /** Returns {@code -this}. */
  public Real negate() {
    return new Real(fraction == null ? null : fraction.negate(), rounded.negate(), infinite);
  }

  /** Returns the absolute value. */
  public Real abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the greater of the two. */
  public Real max(Real other) {
    return compare(other) < 0 ? other : this;
  }

  /** Returns the lesser of the two. */
  public Real min(Real other) {
    return compare(other) > 0 ? other : this;
  }

  /** Returns {@code this + other}. */
  public Real plus(Real other) {
    if (fraction != null && other.fraction != null) {
      return of(fraction.add(other.fraction));
    }
    if (infinite && other.infinite && signum() != other.signum()) {
      throw new UndefinedException("subtracts inf from inf");
    }
    if (infinite || other.isZero()) {
      return this;
    }
    if (other.infinite || isZero()) {
      return other;
    }
    BigDecimal left = decimal();
    BigDecimal sum = left.add(other.decimal(), PRECISION);
    boolean onlyNoise = Decimals.decade(sum) < Decimals.decade(left) - AGREEING_DIGITS;
    return onlyNoise ? ZERO : approximately(sum);
  }

  /** Returns {@code this - other}. */
  public Real minus(Real other) {
    return plus(other.negate());
  }

  /** Returns {@code this * other}. */
  public Real times(Real other) {
    if (fraction != null && other.fraction != null) {
      return of(fraction.multiply(other.fraction));
    }
    if (!infinite && !other.infinite) {
      return approximately(decimal().multiply(other.decimal()));
    }
    if (isZero() || other.isZero()) {
      throw new UndefinedException("multiplies inf by zero");
    }
    return signum() == other.signum() ? INFINITY : INFINITY.negate();
  }

  /** Returns {@code this / other}. */
  public Real over(Real other) {
    if (other.isZero()) {
      throw new UndefinedException("divides by zero");
    }
    if (fraction != null && other.fraction != null) {
      return of(fraction.divide(other.fraction));
    }
    if (infinite && other.infinite) {
      throw new UndefinedException("divides inf by inf");
    }
    if (other.infinite) {
      return ZERO;
    }
    return infinite ? times(other) : approximately(decimal().divide(other.decimal(), PRECISION));
  }

  /** Returns the remainder that has the sign of this number, as Java's {@code %} does. */
  public Real remainder(Real other) {
    if (other.infinite && !infinite) {
      return this;
    }
    Real quotient = over(other);
    return minus(other.times(quotient.signum() < 0 ? quotient.ceil() : quotient.floor()));
  }

  /** Returns the greatest integer that is not above this number. */
  public Real floor() {
    if (infinite) {
      return this;
    }
    if (fraction != null) {
      BigInteger[] parts = fraction.getNumerator().divideAndRemainder(fraction.getDenominator());
      return of(
          new BigFraction(parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0]));
    }
    if (decade() >= LARGEST_ROUNDABLE_DECADE) {
      throw new UndefinedException("needs the last digits of " + this + ", which are not known");
    }
    Real nearest = decade() < -1 ? ZERO : of(rounded.setScale(0, RoundingMode.HALF_EVEN));
    return compare(nearest) < 0 ? nearest.minus(ONE) : nearest;
  }

  /** Returns the least integer that is not below this number. */
  public Real ceil() {
    return negate().floor().negate();
  }

  /** Returns the number as a message shows it, to twelve digits. */
  @Override
  public String toString() {
    if (infinite) {
      return signum() < 0 ? "-inf" : "inf";
    }
    BigDecimal shown = decimal().round(SHOWN).stripTrailingZeros();
    return Math.abs(decade()) <= LARGEST_PLAIN_DECADE
        ? shown.toPlainString()
        : shown.toString().replace("E+", "e").replace('E', 'e');
  }
}
