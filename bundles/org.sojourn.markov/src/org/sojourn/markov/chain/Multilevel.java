package org.sojourn.markov.chain;

import java.util.Arrays;

/**
 * The Poisson equation preconditioned on the right by a cycle of multilevel aggregation, after
 * Horton and Leutenegger (SIGMETRICS 1994). Sweeps alone stall where rates lie far apart; here each
 * scale of time has a level on which it is fast.
 */
final class Multilevel implements Preconditioned {
  private static final int CYCLES_TO_SET_UP = 12;

  private final double[] clock;
  private final Level finest;

  Multilevel(RewardChain chain, Crew crew) {
    clock = chain.clock().amounts();
    double[] measure = new double[clock.length];
    Arrays.fill(measure, 1.0 / clock.length);
    Level level = new Level(chain.moves(), clock, measure);
    for (int cycle = 1; cycle < CYCLES_TO_SET_UP && crew.proceed(); cycle++) {
      level = new Level(chain.moves(), clock, measure);
    }
    finest = level;
  }

  @Override
  public double[] precondition(double[] vector) {
    Arrays.setAll(vector, state -> vector[state] / clock[state]);
    return vector;
  }

  @Override
  public void multiply(double[] unknowns, double[] product, double[] scratch) {
    double average = cycle(unknowns, scratch);
    Arrays.setAll(product, state -> average - finest.drift(state, scratch) / clock[state]);
  }

  @Override
  public void potential(double[] unknowns, double[] potential) {
    cycle(unknowns, potential);
  }

  @Override
  public double average(double[] unknowns) {
    return cycle(unknowns, new double[clock.length]);
  }

  @Override
  public double spread(double[] residual) {
    return (Arrays.stream(residual).max().orElse(0) - Arrays.stream(residual).min().orElse(0)) / 2;
  }

  private double cycle(double[] unknowns, double[] potential) {
    double[] amounts = new double[clock.length];
    Arrays.setAll(amounts, state -> unknowns[state] * clock[state]);
    Arrays.fill(potential, 0);
    return finest.solve(amounts, potential);
  }
}
