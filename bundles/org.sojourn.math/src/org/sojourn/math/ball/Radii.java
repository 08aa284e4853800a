package org.sojourn.math.ball;

/** How the radii of two operands carry over to a result, before that is rounded. */
final class Radii {
  private Radii() {}

  static double ofProduct(Real left, Real right) {
    return Math.abs(left.value()) * right.radius() + left.radius() * right.magnitude();
  }

  static double ofQuotient(Real dividend, Real divisor) {
    double least = Math.abs(divisor.value()) - divisor.radius();
    if (!(least > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double quotient = Math.abs(dividend.value() / divisor.value());
    return (dividend.radius() + quotient * divisor.radius()) / least;
  }
}
