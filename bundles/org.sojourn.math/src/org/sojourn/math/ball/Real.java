package org.sojourn.math.ball;

/**
 * A midpoint and a radius that enclose a real number. Operands come from one {@link Arithmetic}.
 */
public interface Real {
  /** Returns the midpoint, rounded to a double. */
  double value();

  /** Returns how far the enclosed number may be from the unrounded midpoint. */
  double radius();

  /** Returns the sum. */
  Real plus(Real other);

  /** Returns the product. */
  Real times(Real other);

  /** Returns the quotient, whose radius is infinite if the divisor may be zero. */
  Real over(Real other);

  /** Returns the opposite. */
  Real negated();

  /** Returns the same midpoint with another radius. */
  Real withRadius(double radius);

  /** Returns a bound on the absolute value. */
  default double magnitude() {
    return Math.abs(value()) + radius();
  }
}
