package org.sojourn.model.delay;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.model.number.Powers;
import org.sojourn.model.number.Real;

/**
 * Integrals of expolynomials from zero, to the working precision of {@link Real}.
 *
 * <p>The antiderivative of y^n exp(ky) cancels when ky is small, so there a series of positive
 * terms takes its place.
 */
final class Integrals {
  private static final int SERIES_DIGITS = 130;
  private static final int SERIES_MARGIN = 20;

  private Integrals() {}

  /** Integrates up to {@code length}, which may be infinite if every rate is negative. */
  static Real of(Expolynomial function, Real length) {
    Real sum = Real.ZERO;
    for (Expolynomial.Term term : function.terms()) {
      sum = sum.plus(of(term, length));
    }
    return sum;
  }

  static Real of(Expolynomial.Term term, Real length) {
    int n = term.power();
    Real k = term.rate();
    if (length.isInfinite()) {
      return term.coefficient().times(toInfinity(n, k));
    }
    Real z = k.times(length);
    Real scale = Powers.power(length, Real.of(n + 1L));
    Real integral =
        z.abs().compare(Real.of(2L * n + SERIES_MARGIN)) <= 0
            ? scale.times(series(n, z))
            : toInfinity(n, k).plus(scale.times(antiderivative(n, z)));
    return term.coefficient().times(integral);
  }

  /** Returns n! / (-k)^(n+1), which is minus the antiderivative at zero. */
  private static Real toInfinity(int n, Real k) {
    return factorial(n).over(Powers.power(k.negate(), Real.of(n + 1L)));
  }

  static Real factorial(int n) {
    BigInteger product = BigInteger.ONE;
    for (int i = 2; i <= n; i++) {
      product = product.multiply(BigInteger.valueOf(i));
    }
    return Real.of(new BigFraction(product));
  }

  /** Returns the antiderivative of u^n exp(zu) at u = 1. */
  private static Real antiderivative(int n, Real z) {
    Real term = Real.approximately(Real.ONE.over(z).decimal());
    Real sum = term;
    for (int j = n; j > 0; j--) {
      term = term.times(Real.of(-j)).over(z);
      sum = sum.plus(term);
    }
    return sum.times(Expolynomial.exp(z));
  }

  /** Returns the integral of u^n exp(zu) from 0 to 1. */
  private static Real series(int n, Real z) {
    Real first = Real.ONE.over(Real.of(n + 1L));
    if (z.isZero()) {
      return first;
    }
    Real size = Real.approximately(z.abs().decimal());
    Real term = first;
    Real sum = first;
    for (long j = 1; term.decade() > sum.decade() - SERIES_DIGITS; j++) {
      // The terms are z^j / (j! (n+j+1)), or after Kummer's transformation |z|^j n! / (n+j+1)!.
      Real divisor = Real.of(n + j + 1);
      term =
          z.signum() > 0
              ? term.times(size).times(Real.of(n + j)).over(divisor.times(Real.of(j)))
              : term.times(size).over(divisor);
      sum = sum.plus(term);
    }
    return z.signum() > 0 ? sum : sum.times(Powers.exp(z));
  }
}
