package org.sojourn.markov.chain;

/**
 * The Poisson equation {@code -Qh + g clock = r}, recast so that an iteration converges fast. It is
 * safe to share between threads.
 */
interface Preconditioned {
  /** Turns a right side into that of the recast system, in place. */
  double[] precondition(double[] vector);

  /** Multiplies by the matrix of the recast system. */
  void multiply(double[] unknowns, double[] product, double[] scratch);

  /** Writes the potential h that the unknowns stand for. */
  void potential(double[] unknowns, double[] potential);

  /** Returns the average g that the unknowns stand for. */
  double average(double[] unknowns);

  /** Returns the {@link Bracket#spread} that a residual of the recast system stands for. */
  double spread(double[] residual);
}
