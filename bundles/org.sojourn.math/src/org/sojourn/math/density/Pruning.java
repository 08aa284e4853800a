package org.sojourn.math.density;

import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Reals;

/** Moves a term's radii into the ledger, and cuts the coefficients that the ledger can afford. */
final class Pruning {
  private Pruning() {}

  /** Returns null if nothing of the term is worth keeping. */
  static @Nullable Term settle(Term term, double[] weights, Ledger ledger, double importance) {
    Reals coefficients = term.polynomial().coefficients();
    double rounding = 0;
    double mass = 0;
    int used = 0;
    for (int index = 0; index < weights.length; index++) {
      if (!coefficients.isZero(index)) {
        rounding += weights[index] * coefficients.radius(index) * importance;
        mass += weights[index] * Math.abs(coefficients.value(index)) * importance;
        used++;
      }
    }
    ledger.round(Double.isFinite(mass) ? rounding : Double.POSITIVE_INFINITY);
    double allowance = ledger.allowance();
    if (mass <= allowance) {
      ledger.truncate(mass);
      return null;
    }
    boolean[] keep = new boolean[weights.length];
    double cut = 0;
    double noise = 0;
    for (int index = 0; index < weights.length; index++) {
      double size = Math.abs(coefficients.value(index));
      double share = size == 0 ? 0 : weights[index] * size * importance;
      if (size <= coefficients.radius(index)) {
        noise += share;
      } else if (share * used <= allowance) {
        cut += share;
      } else {
        keep[index] = true;
      }
    }
    ledger.round(noise);
    ledger.truncate(cut);
    return term.with(term.polynomial().midpoints(keep));
  }
}
