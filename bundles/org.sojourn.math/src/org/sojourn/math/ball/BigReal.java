package org.sojourn.math.ball;

import java.math.BigInteger;

/**
 * A ball whose midpoint is {@code mantissa * 2^exponent}, cut to {@code bits} bits. It is binary
 * because every operation needs the midpoint as a double, which BigDecimal is slow to give.
 */
record BigReal(BigInteger mantissa, int exponent, int bits, double value, double radius)
    implements Real {
  private static final int BITS_IN_LONG = 62;
  private static final int BITS_IN_DOUBLE = 53;

  static BigReal of(BigInteger mantissa, int exponent, int bits, double radius) {
    int excess = Math.max(0, mantissa.bitLength() - bits);
    BigInteger kept = mantissa.shiftRight(excess);
    int scale = exponent + excess;
    int hidden = Math.max(0, kept.bitLength() - BITS_IN_LONG);
    double value = Math.scalb((double) kept.shiftRight(hidden).longValue(), scale + hidden);
    return new BigReal(
        kept, scale, bits, value, radius + (excess > 0 ? Math.scalb(1.0, scale) : 0));
  }

  static BigReal of(double value, int bits) {
    if (!Double.isFinite(value)) {
      return of(BigInteger.ZERO, 0, bits, Double.POSITIVE_INFINITY);
    }
    int exponent = Math.getExponent(value) - BITS_IN_DOUBLE;
    return of(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, bits, 0);
  }

  @Override
  public Real plus(Real other) {
    BigReal that = (BigReal) other;
    double sum = radius + that.radius;
    if (mantissa.signum() == 0 || that.mantissa.signum() == 0) {
      return (mantissa.signum() == 0 ? that : this).withRadius(sum);
    }
    int scale = Math.min(exponent, that.exponent);
    BigInteger left = mantissa.shiftLeft(exponent - scale);
    return of(left.add(that.mantissa.shiftLeft(that.exponent - scale)), scale, bits, sum);
  }

  @Override
  public Real times(Real other) {
    BigReal that = (BigReal) other;
    BigInteger product = mantissa.multiply(that.mantissa);
    return of(product, exponent + that.exponent, bits, Radii.ofProduct(this, that));
  }

  @Override
  public Real over(Real other) {
    BigReal that = (BigReal) other;
    if (that.mantissa.signum() == 0) {
      return withRadius(Double.POSITIVE_INFINITY);
    }
    // The quotient has more bits than are kept, so the cut covers the remainder too.
    int shift = bits + that.mantissa.bitLength() + 1;
    BigInteger quotient = mantissa.shiftLeft(shift).divide(that.mantissa);
    return of(quotient, exponent - shift - that.exponent, bits, Radii.ofQuotient(this, that));
  }

  @Override
  public Real negated() {
    return new BigReal(mantissa.negate(), exponent, bits, -value, radius);
  }

  @Override
  public Real withRadius(double other) {
    return new BigReal(mantissa, exponent, bits, value, other);
  }
}
