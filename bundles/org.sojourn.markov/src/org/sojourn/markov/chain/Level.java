package org.sojourn.markov.chain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One chain in a hierarchy of ever coarser {@link Basins}, down to a single state. */
final class Level {
  private static final double LEAST_MASS = 1e-200;

  private final Chain chain;
  private final double[] clock;
  private final double[] totals;
  private final double[] measure;
  private final @Nullable Coarser coarser;

  private record Coarser(Basins basins, Level level) {}

  /** Builds the hierarchy, and on the way improves a guess of the stationary measure in place. */
  Level(Chain chain, double[] clock, double[] measure) {
    this.chain = chain;
    this.clock = clock;
    this.measure = measure;
    totals = new double[chain.size()];
    Arrays.setAll(totals, chain::total);
    if (chain.edges() == 0) {
      coarser = null;
      return;
    }
    balance();
    Basins basins = new Basins(chain, measure);
    double[] masses = basins.masses.clone();
    coarser = new Coarser(basins, new Level(basins.lumped, basins.means(clock), masses));
    Arrays.setAll(measure, state -> basins.shares[state] * masses[basins.basinOf[state]]);
    balance();
  }

  /** Roughly solves the Poisson equation by one cycle, from a zero potential, and returns g. */
  double solve(double[] amounts, double[] potential) {
    double average = Sum.dot(measure, amounts) / Sum.dot(measure, clock);
    if (coarser == null) {
      return average;
    }
    relax(amounts, average, potential);
    double[] residual = new double[totals.length];
    for (int state = 0; state < residual.length; state++) {
      residual[state] = amounts[state] - average * clock[state] + drift(state, potential);
    }
    double[] shifts = new double[coarser.basins.masses.length];
    average += coarser.level.solve(coarser.basins.means(residual), shifts);
    for (int state = 0; state < potential.length; state++) {
      potential[state] += shifts[coarser.basins.basinOf[state]];
    }
    relax(amounts, average, potential);
    return average;
  }

  double drift(int state, double[] potential) {
    double drift = 0;
    for (int edge = chain.begin(state), end = chain.end(state); edge < end; edge++) {
      drift += chain.weights[edge] * (potential[chain.targets[edge]] - potential[state]);
    }
    return drift;
  }

  /** A sweep of Gauss and Seidel up the states and one down, on the Poisson equation. */
  private void relax(double[] amounts, double average, double[] potential) {
    for (int step = 1 - totals.length; step < totals.length; step++) {
      int state = totals.length - 1 - Math.abs(step);
      double residual = amounts[state] - average * clock[state] + drift(state, potential);
      potential[state] += totals[state] > 0 ? residual / totals[state] : 0;
    }
  }

  /** The same on the balance equations, where each state hands its outflow on. */
  private void balance() {
    for (boolean upward : new boolean[] {true, false}) {
      double[] inflows = new double[totals.length];
      for (int state = 0; state < totals.length; state++) {
        handOn(state, !upward, inflows);
      }
      for (int step = 0; step < totals.length; step++) {
        int state = upward ? step : totals.length - 1 - step;
        if (totals[state] > 0) {
          measure[state] = Math.max(LEAST_MASS, inflows[state] / totals[state]);
        }
        handOn(state, upward, inflows);
      }
    }
    double total = Arrays.stream(measure).sum();
    Arrays.setAll(measure, state -> Math.max(LEAST_MASS, measure[state] / total));
  }

  private void handOn(int state, boolean toLater, double[] inflows) {
    int end = toLater ? chain.end(state) : chain.laterStarts[state];
    for (int edge = toLater ? chain.laterStarts[state] : chain.begin(state); edge < end; edge++) {
      inflows[chain.targets[edge]] += measure[state] * chain.weights[edge];
    }
  }
}
