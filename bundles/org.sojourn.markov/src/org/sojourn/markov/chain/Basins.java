package org.sojourn.markov.chain;

import java.util.Arrays;

/**
 * A chain lumped by where its likeliest moves lead: two states are in one basin if following those
 * moves brings them to the same cycle. What is slow in the chain is then fast among the basins.
 */
final class Basins {
  final int[] basinOf;

  /** The weight of each state within its basin, and that of each basin. */
  final double[] shares;

  final double[] masses;
  final Chain lumped;

  /** Takes a positive guess of the stationary measure. */
  Basins(Chain chain, double[] measure) {
    basinOf = new int[chain.size()];
    masses = new double[label(chain)];
    for (int state = 0; state < basinOf.length; state++) {
      masses[basinOf[state]] += measure[state];
    }
    shares = new double[basinOf.length];
    Arrays.setAll(shares, state -> measure[state] / masses[basinOf[state]]);
    lumped = lump(chain);
  }

  /** Returns the mean of a vector over each basin. */
  double[] means(double[] vector) {
    double[] means = new double[masses.length];
    for (int state = 0; state < vector.length; state++) {
      means[basinOf[state]] += shares[state] * vector[state];
    }
    return means;
  }

  private int label(Chain chain) {
    int unseen = -1;
    int onTrail = -2;
    Arrays.fill(basinOf, unseen);
    int[] trail = new int[basinOf.length];
    int count = 0;
    for (int first = 0; first < basinOf.length; first++) {
      int length = 0;
      int state = first;
      for (; basinOf[state] == unseen; state = likeliest(chain, state)) {
        basinOf[state] = onTrail;
        trail[length++] = state;
      }
      int basin = basinOf[state] == onTrail ? count++ : basinOf[state];
      while (length > 0) {
        basinOf[trail[--length]] = basin;
      }
    }
    return count;
  }

  private static int likeliest(Chain chain, int state) {
    int best = chain.begin(state);
    for (int edge = best; edge < chain.end(state); edge++) {
      best = chain.weight(edge) > chain.weight(best) ? edge : best;
    }
    return best < chain.end(state) ? chain.target(best) : state;
  }

  private Chain lump(Chain chain) {
    Chain.Builder rows = new Chain.Builder();
    double[] sums = new double[masses.length];
    int[] met = new int[masses.length];
    for (int[] members :
        new ClosedClasses(basinOf, masses.length).members(new int[shares.length])) {
      int count = 0;
      for (int state : members) {
        for (int edge = chain.begin(state); edge < chain.end(state); edge++) {
          int target = basinOf[chain.target(edge)];
          if (sums[target] == 0) {
            met[count++] = target;
          }
          sums[target] += Math.max(Double.MIN_NORMAL, shares[state] * chain.weight(edge));
        }
      }
      for (int index = 0; index < count; index++) {
        rows.addUnlessLoop(met[index], sums[met[index]]);
        sums[met[index]] = 0;
      }
      rows.endRow();
    }
    return rows.build();
  }
}
