package org.sojourn.math.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** A working precision, and the source of all numbers of that precision. */
public enum Arithmetic {
  DOUBLE(53, 1),
  DOUBLE_DOUBLE(102, 2),
  BITS_200(200, 100),
  BITS_400(400, 200),
  /** The last that a radius, being a double, can describe. */
  BITS_800(800, 400);

  /** Below this an exponential is not a normal double. */
  private static final double LEAST_EXPONENT = -708;

  private static final double GREATEST_EXPONENT = 709;
  private static final int HALVINGS = 6;

  private final int bits;

  private final int cost;

  Arithmetic(int bits, int cost) {
    this.bits = bits;
    this.cost = cost;
  }

  /** Returns about how many times slower than doubles this precision is. */
  public int cost() {
    return cost;
  }

  /** Returns the number of right bits in a result. */
  public int bits() {
    return bits;
  }

  /** Returns the next higher precision, if there is one. */
  public Optional<Arithmetic> finer() {
    return Arrays.stream(values()).filter(other -> other.bits > bits).findFirst();
  }

  /** Returns the relative size of one rounding. */
  public double epsilon() {
    return Math.scalb(1.0, -bits);
  }

  /**
   * Returns the relative size at which to end a series. Extended precision is mostly needed against
   * cancellation, so it gives up some digits for much lower degrees.
   */
  public double negligible() {
    return this == DOUBLE ? epsilon() : Math.scalb(1.0, -bits * 2 / 3);
  }

  /** Returns the number, exactly. */
  public Real of(double value) {
    if (this == DOUBLE) {
      return new DoubleReal(value, 0);
    }
    return this == DOUBLE_DOUBLE ? new DoubleDoubleReal(DD.of(value), 0) : BigReal.of(value, bits);
  }

  /** Returns a ball around the number. */
  public Real of(long value) {
    double high = (double) value;
    long low = value - (long) high;
    return low == 0 ? of(high) : of(high).plus(of((double) low));
  }

  /** Returns a ball around the number. */
  public Real of(BigDecimal value) {
    if (this == DOUBLE) {
      return DoubleReal.rounded(value.doubleValue(), 0);
    }
    if (this == DOUBLE_DOUBLE) {
      return DoubleDoubleReal.rounded(DD.from(value), 0);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    BigInteger mantissa = value.unscaledValue();
    if (value.scale() <= 0) {
      return BigReal.of(mantissa.multiply(power), 0, bits, 0);
    }
    int shift = bits + power.bitLength() + 1;
    return BigReal.of(mantissa.shiftLeft(shift).divide(power), -shift, bits, 0);
  }

  /** Returns a ball around the exponential. */
  public Real exp(Real argument) {
    double highest = argument.value() + argument.radius();
    if (highest < LEAST_EXPONENT) {
      return of(0.0).withRadius(2 * Double.MIN_NORMAL);
    }
    if (!(highest < GREATEST_EXPONENT)) {
      return of(0.0).withRadius(Double.POSITIVE_INFINITY);
    }
    if (this == DOUBLE) {
      double value = Math.exp(argument.value());
      double spread = Math.expm1(argument.radius()) + 2 * DoubleReal.ROUNDING;
      return new DoubleReal(value, value * spread);
    }
    int squarings = Math.max(0, Math.getExponent(argument.magnitude()) + HALVINGS);
    Real result = taylorExp(argument.times(of(Math.scalb(1.0, -squarings))));
    for (int i = 0; i < squarings; i++) {
      result = result.times(result);
    }
    return result;
  }

  private Real taylorExp(Real small) {
    Real sum = of(1.0);
    Real term = sum;
    for (long k = 1; term.magnitude() > epsilon(); k++) {
      term = term.times(small).over(of(k));
      sum = sum.plus(term);
    }
    return sum.withRadius(sum.radius() + term.magnitude());
  }

  /** Returns a new vector of zeros. */
  public Reals zeros(int size) {
    if (this == DOUBLE) {
      return new DoubleReals(size);
    }
    return this == DOUBLE_DOUBLE ? new DoubleDoubleReals(size) : new BoxedReals(size, of(0.0));
  }

  /** Returns a new vector of these numbers. */
  public Reals vector(Real... entries) {
    Reals vector = zeros(entries.length);
    for (int i = 0; i < entries.length; i++) {
      vector.set(i, entries[i]);
    }
    return vector;
  }
}
