package org.sojourn.math.ball;

/** A ball whose midpoint is a double. */
record DoubleReal(double value, double radius) implements Real {
  /** A little over 2^-53, which leaves room for the rounding of the radii themselves. */
  static final double ROUNDING = 1.12e-16;

  static DoubleReal rounded(double value, double radius) {
    return new DoubleReal(value, radius + ROUNDING * Math.abs(value));
  }

  @Override
  public Real plus(Real other) {
    return rounded(value + other.value(), radius + other.radius());
  }

  @Override
  public Real times(Real other) {
    return rounded(value * other.value(), Radii.ofProduct(this, other));
  }

  @Override
  public Real over(Real other) {
    return rounded(value / other.value(), Radii.ofQuotient(this, other));
  }

  @Override
  public Real negated() {
    return new DoubleReal(-value, radius);
  }

  @Override
  public Real withRadius(double other) {
    return new DoubleReal(value, other);
  }
}
