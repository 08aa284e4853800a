package org.sojourn.math.density;

import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.ball.Reals;

/**
 * Finds q such that {@code q * exp(rate * z)} is an antiderivative of {@code p * exp(rate * z)},
 * where z is the last variable. Both ways solve {@code q' + rate * q = p}, from opposite ends.
 */
final class Antiderivative {
  private Antiderivative() {}

  /** The finite solution. It cancels badly when the rate is small beside the degree. */
  static Polynomial closed(Polynomial p, Real rate) {
    Arithmetic arithmetic = p.arithmetic();
    int degree = p.degree(p.variables() - 1);
    int slice = p.count() / (degree + 1);
    Polynomial q = new Polynomial(arithmetic, p.sizes());
    Reals out = q.coefficients();
    Real inverse = arithmetic.of(1.0).over(rate);
    Reals factors = arithmetic.vector(inverse, inverse);
    for (int power = degree; power >= 0; power--) {
      out.addScaled(power * slice, 1, p.coefficients(), power * slice, slice, factors, 0);
      if (power < degree) {
        factors.set(1, inverse.times(arithmetic.of(-power - 1.0)));
        out.addScaled(power * slice, 1, out, (power + 1) * slice, slice, factors, 1);
      }
    }
    return q;
  }

  /**
   * The solution that is zero at z = 0, for z from 0 to 1: Kummer's series, whose tail goes into
   * the radii. For a negative rate it subtracts nothing.
   */
  static Polynomial series(Polynomial p, Real rate) {
    Arithmetic arithmetic = p.arithmetic();
    int last = p.variables() - 1;
    int degree = p.degree(last);
    int slice = p.count() / (degree + 1);
    double size = rate.magnitude();
    int top = degree + 1;
    for (double tail = size == 0 ? 0 : 1; tail > arithmetic.negligible(); ) {
      top++;
      tail = Math.min(1, tail * size / top);
    }
    int[] sizes = p.sizes();
    sizes[last] = top + 1;
    Polynomial q = new Polynomial(arithmetic, sizes);
    Reals out = q.coefficients();
    Reals factors = arithmetic.zeros(2);
    Real opposite = rate.negated();
    for (int power = 1; power <= top; power++) {
      Real inverse = arithmetic.of(1.0).over(arithmetic.of((double) power));
      if (power - 1 <= degree) {
        factors.set(0, inverse);
        out.addScaled(power * slice, 1, p.coefficients(), (power - 1) * slice, slice, factors, 0);
      }
      if (size != 0) {
        factors.set(1, opposite.times(inverse));
        out.addScaled(power * slice, 1, out, (power - 1) * slice, slice, factors, 1);
      }
    }
    double ratio = size / (top + 1);
    for (int index = top * slice; size != 0 && index < q.count(); index++) {
      Real entry = out.get(index);
      out.set(index, entry.withRadius(entry.radius() + entry.magnitude() * ratio / (1 - ratio)));
    }
    return q;
  }
}
