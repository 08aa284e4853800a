package org.sojourn.math.density;

import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.ball.Reals;

/** Replaces one variable of a polynomial by an affine form, one binomial expansion at a time. */
final class Substitution {
  private Substitution() {}

  /**
   * Replaces {@code y[variable]} by {@code offset + sum(slopes[v] * y[v])}, in which it may occur
   * itself. Null stands for zero.
   */
  static Polynomial apply(
      Polynomial source, int variable, @Nullable Real offset, @Nullable Real[] slopes) {
    if (source.degree(variable) == 0) {
      return source;
    }
    Real one = source.arithmetic().of(1.0);
    Polynomial result = source;
    int pending = Polynomial.ONE;
    Real pendingSlope = offset;
    for (int other = 0; other < slopes.length; other++) {
      if (other != variable && slopes[other] != null) {
        if (pendingSlope != null) {
          result = expand(result, variable, one, pending, pendingSlope);
        }
        pending = other;
        pendingSlope = slopes[other];
      }
    }
    return expand(result, variable, slopes[variable], pending, pendingSlope);
  }

  /** Replaces {@code y[variable]} by {@code own * y[variable] + slope * y[other]}. */
  private static Polynomial expand(
      Polynomial source, int variable, @Nullable Real own, int other, @Nullable Real slope) {
    Arithmetic arithmetic = source.arithmetic();
    int degree = source.degree(variable);
    int[] sizes = source.sizes();
    // Most of a box lies beyond the total degree and is zero, so the rest is listed once.
    Reals in = source.coefficients();
    int[] used = in.nonZeros();
    int[] powers = source.powersAt(used, variable);
    if (other != Polynomial.ONE) {
      int[] others = source.powersAt(used, other);
      sizes[other] = 1;
      for (int entry = 0; entry < used.length; entry++) {
        sizes[other] = Math.max(sizes[other], powers[entry] + others[entry] + 1);
      }
    }
    sizes[variable] = own == null ? 1 : degree + 1;
    Polynomial result = new Polynomial(arithmetic, sizes);
    int[] strides = result.strides();
    int otherStride = other == Polynomial.ONE ? 0 : strides[other];
    if (own == null) {
      strides[variable] = otherStride;
    }
    int step = otherStride - strides[variable];
    int[] targets = source.positionsAt(used, strides);
    Reals out = result.coefficients();
    Reals table;
    boolean binomial = own != null && slope != null;
    if (own != null && slope != null) {
      table = binomials(arithmetic, own, slope, degree);
    } else {
      Real base = own != null ? own : slope;
      table = powersOf(arithmetic, base == null ? arithmetic.of(0.0) : base, degree);
    }
    for (int entry = 0; entry < used.length; entry++) {
      int power = powers[entry];
      int row = binomial ? power * (power + 1) / 2 : power;
      out.addScaled(targets[entry], step, table, row, binomial ? power + 1 : 1, in, used[entry]);
    }
    return result;
  }

  private static Reals powersOf(Arithmetic arithmetic, Real base, int degree) {
    Reals table = arithmetic.zeros(degree + 1);
    Reals factor = arithmetic.vector(base);
    table.set(0, arithmetic.of(1.0));
    for (int power = 0; power < degree; power++) {
      table.addScaled(power + 1, 1, table, power, 1, factor, 0);
    }
    return table;
  }

  /** Returns Pascal's triangle, in which row n holds the terms of {@code (first + second)^n}. */
  private static Reals binomials(Arithmetic arithmetic, Real first, Real second, int degree) {
    Reals table = arithmetic.zeros((degree + 1) * (degree + 2) / 2);
    Reals factors = arithmetic.vector(first, second);
    table.set(0, arithmetic.of(1.0));
    int row = 0;
    for (int length = 1; length <= degree; length++) {
      table.addScaled(row + length, 1, table, row, length, factors, 0);
      table.addScaled(row + length + 1, 1, table, row, length, factors, 1);
      row += length;
    }
    return table;
  }
}
