package org.sojourn.math.density;

import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Reals;

/**
 * Moves a term's radii into the ledger, and cuts the highest degrees as far as the ledger can
 * afford. Cutting single coefficients would leave a polynomial that is wild just outside its zone,
 * where the coordinates of later steps reach.
 */
final class Pruning {
  private Pruning() {}

  /** Returns null if nothing of the term is worth keeping. */
  static @Nullable Term settle(Term term, double[] weights, Ledger ledger, double importance) {
    Polynomial polynomial = term.polynomial();
    Reals coefficients = polynomial.coefficients();
    int[] degrees = polynomial.degrees();
    double[] shells = new double[degrees[degrees.length - 1] + 1];
    double rounding = 0;
    double mass = 0;
    for (int index = 0; index < weights.length; index++) {
      double radius = coefficients.radius(index);
      double size = Math.abs(coefficients.value(index));
      double share = size == 0 ? 0 : weights[index] * size * importance;
      rounding += radius == 0 ? 0 : weights[index] * radius * importance;
      shells[degrees[index]] += share;
      mass += share;
    }
    ledger.round(Double.isFinite(mass) ? rounding : Double.POSITIVE_INFINITY);
    double allowance = ledger.allowance();
    double cut = 0;
    int top = shells.length - 1;
    while (top >= 0 && cut + shells[top] <= allowance) {
      cut += shells[top--];
    }
    ledger.truncate(cut);
    if (top < 0) {
      return null;
    }
    boolean[] keep = new boolean[weights.length];
    for (int index = 0; index < weights.length; index++) {
      keep[index] = degrees[index] <= top && coefficients.value(index) != 0;
    }
    return term.with(polynomial.midpoints(keep));
  }
}
