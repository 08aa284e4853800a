package org.sojourn.markov.chain;

import java.util.Arrays;
import java.util.List;

/** What {@link Elimination} leaves of a chain: every state but the root, in the order it went. */
record Factors(List<Pivot> pivots, int root) {
  /** A state as it was eliminated: the weights into it, and the probabilities of its exits. */
  record Pivot(
      int state, int[] sources, double[] inflows, int[] targets, double[] exits, double leaving) {}

  /** Returns the stationary measure that gives 1 to the root. It overflows if that is rare. */
  double[] stationary() {
    double[] measure = new double[pivots.size() + 1];
    measure[root] = 1;
    for (int index = pivots.size() - 1; index >= 0; index--) {
      Pivot pivot = pivots.get(index);
      measure[pivot.state] = dot(pivot.sources, pivot.inflows, measure) / pivot.leaving;
    }
    return measure;
  }

  /** Returns, for each first state, how much accrues until the root is reached. */
  double[] untilRoot(double[] amounts) {
    double[] sums = amounts.clone();
    for (Pivot pivot : pivots) {
      sums[pivot.state] /= pivot.leaving;
      for (int entry = 0; entry < pivot.sources.length; entry++) {
        sums[pivot.sources[entry]] += pivot.inflows[entry] * sums[pivot.state];
      }
    }
    sums[root] = 0;
    for (int index = pivots.size() - 1; index >= 0; index--) {
      Pivot pivot = pivots.get(index);
      sums[pivot.state] += dot(pivot.targets, pivot.exits, sums);
    }
    return sums;
  }

  /** Returns a state that is left about as often as any, or the root if that will do. */
  int busiest(Chain chain) {
    double[] logarithms = new double[pivots.size() + 1];
    Arrays.fill(logarithms, Double.NEGATIVE_INFINITY);
    logarithms[root] = 0;
    int busiest = root;
    double toBeat = Math.log(16 * chain.total(root));
    if (toBeat == Double.NEGATIVE_INFINITY) {
      return root;
    }
    for (int index = pivots.size() - 1; index >= 0; index--) {
      Pivot pivot = pivots.get(index);
      double inflow = Double.NEGATIVE_INFINITY;
      for (int entry = 0; entry < pivot.sources.length; entry++) {
        inflow =
            Math.max(inflow, logarithms[pivot.sources[entry]] + Math.log(pivot.inflows[entry]));
      }
      logarithms[pivot.state] = inflow - Math.log(pivot.leaving);
      double flow = logarithms[pivot.state] + Math.log(chain.total(pivot.state));
      if (flow > toBeat) {
        toBeat = flow;
        busiest = pivot.state;
      }
    }
    return busiest;
  }

  /**
   * Bounds the relative error that rounding leaves in each entry of {@link #stationary}. By the
   * Markov chain tree theorem, a relative change to one row counts at most twice.
   */
  double rounding() {
    double roundings = 0;
    for (Pivot pivot : pivots) {
      roundings += 11.0 * pivot.sources.length + 4;
    }
    return roundings * Accuracy.ROUNDING;
  }

  private static double dot(int[] states, double[] weights, double[] vector) {
    double sum = 0;
    for (int entry = 0; entry < states.length; entry++) {
      sum += weights[entry] * vector[states[entry]];
    }
    return sum;
  }
}
