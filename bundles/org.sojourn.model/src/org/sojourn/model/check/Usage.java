package org.sojourn.model.check;

/** Where an expression stands, which decides what it may read besides constants. */
public enum Usage {
  /** Nothing. */
  CONSTANT,
  /** The time x. */
  DENSITY,
  /** State variables and rewards. */
  STATE,
  /** Measures, means and throughputs. */
  LONG_RUN
}
