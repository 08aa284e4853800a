package org.sojourn.math.ball;

import org.apache.commons.numbers.core.DD;

/** A ball whose midpoint is the sum of two doubles. */
record DoubleDoubleReal(DD midpoint, double radius) implements Real {
  /** Covers the four units in the 106th bit that {@link DD} states for its operations. */
  static final double ROUNDING = 0x1p-102;

  static DoubleDoubleReal rounded(DD midpoint, double radius) {
    return new DoubleDoubleReal(midpoint, radius + ROUNDING * Math.abs(midpoint.hi()));
  }

  @Override
  public double value() {
    return midpoint.hi();
  }

  @Override
  public Real plus(Real other) {
    return rounded(midpoint.add(midpointOf(other)), radius + other.radius());
  }

  @Override
  public Real times(Real other) {
    return rounded(midpoint.multiply(midpointOf(other)), Radii.ofProduct(this, other));
  }

  @Override
  public Real over(Real other) {
    return rounded(midpoint.divide(midpointOf(other)), Radii.ofQuotient(this, other));
  }

  @Override
  public Real negated() {
    return new DoubleDoubleReal(midpoint.negate(), radius);
  }

  @Override
  public Real withRadius(double other) {
    return new DoubleDoubleReal(midpoint, other);
  }

  private static DD midpointOf(Real real) {
    return ((DoubleDoubleReal) real).midpoint;
  }
}
