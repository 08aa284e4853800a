package org.sojourn.markov.graph;

/** The kinds of edge between states that last. */
public enum Move {
  /** An exponential timer fires, and the general timer runs on if there is one. It has a rate. */
  ONWARD,
  /** An exponential timer fires, and the general timer is disabled or reset. It has a rate. */
  INTERRUPTION,
  /** The general timer fires. It has a probability. */
  EXPIRY
}
