package org.sojourn.engine.simulation;

import java.util.SplittableRandom;

/** Draws an index in proportion to its weight, in constant expected time. */
final class Lottery {
  private static final int SHORT = 8;

  private final double[] cumulative;

  /** For each equal share of the total, an index that is not beyond the one drawn. */
  private final int[] guide;

  /** Takes positive weights. */
  Lottery(double[] weights) {
    cumulative = weights.clone();
    for (int i = 1; i < weights.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    guide = new int[weights.length <= SHORT ? 1 : weights.length];
    int index = 0;
    for (int share = 1; share < guide.length; share++) {
      while (cumulative[index] < total() * share / guide.length) {
        index++;
      }
      guide[share] = index;
    }
  }

  double total() {
    return cumulative.length == 0 ? 0 : cumulative[cumulative.length - 1];
  }

  int draw(SplittableRandom random) {
    int last = cumulative.length - 1;
    if (last == 0) {
      return 0;
    }
    double share = random.nextDouble();
    double target = share * cumulative[last];
    int index = guide[(int) (share * guide.length)];
    while (index < last && cumulative[index] <= target) {
      index++;
    }
    return index;
  }
}
