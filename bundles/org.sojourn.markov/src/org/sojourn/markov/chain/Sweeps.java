package org.sojourn.markov.chain;

/**
 * The Poisson equation preconditioned on both sides by the sweeps of Gauss and Seidel. With the
 * trick of Eisenstat (SIAM J. Sci. Stat. Comput. 2(1), 1981) a product reads each edge once. The
 * average g is taken to be a multiple of the sum of the unknowns, which removes the freedom to add
 * a constant to h.
 */
final class Sweeps implements Preconditioned {
  private final int size;
  private final int[] rowStarts;
  private final int[] laterStarts;
  private final int[] targets;
  private final double[] weights;
  private final double[] clock;
  private final double[] inverseTotals;
  private final double averagePerUnit;

  Sweeps(RewardChain chain) {
    Chain moves = chain.moves();
    size = moves.size();
    rowStarts = moves.rowStarts;
    laterStarts = moves.laterStarts;
    targets = moves.targets;
    weights = moves.weights;
    clock = chain.clock().amounts();
    inverseTotals = new double[size];
    for (int state = 0; state < size; state++) {
      inverseTotals[state] = 1 / moves.total(state);
    }
    averagePerUnit = 1 / sum(precondition(clock.clone()));
  }

  @Override
  public double[] precondition(double[] vector) {
    for (int state = 0; state < size; state++) {
      vector[state] = (vector[state] + earlier(state, vector)) * inverseTotals[state];
    }
    return vector;
  }

  @Override
  public void potential(double[] unknowns, double[] potential) {
    for (int state = size - 1; state >= 0; state--) {
      double later = 0;
      for (int edge = laterStarts[state], end = rowStarts[state + 1]; edge < end; edge++) {
        later += weights[edge] * potential[targets[edge]];
      }
      potential[state] = unknowns[state] + later * inverseTotals[state];
    }
  }

  @Override
  public double average(double[] unknowns) {
    return averagePerUnit * sum(unknowns);
  }

  @Override
  public void multiply(double[] unknowns, double[] product, double[] scratch) {
    double average = average(unknowns);
    potential(unknowns, product);
    for (int state = 0; state < size; state++) {
      double swept = (average * clock[state] + earlier(state, scratch)) * inverseTotals[state];
      scratch[state] = unknowns[state] - product[state] + swept;
      product[state] = unknowns[state] + swept;
    }
  }

  @Override
  public double spread(double[] residual) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int state = 0; state < size; state++) {
      double plain = residual[state] / inverseTotals[state] - earlier(state, residual);
      least = Math.min(least, plain / clock[state]);
      greatest = Math.max(greatest, plain / clock[state]);
    }
    return (greatest - least) / 2;
  }

  private double earlier(int state, double[] vector) {
    double sum = 0;
    for (int edge = rowStarts[state], end = laterStarts[state]; edge < end; edge++) {
      sum += weights[edge] * vector[targets[edge]];
    }
    return sum;
  }

  private static double sum(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry;
    }
    return sum;
  }
}
