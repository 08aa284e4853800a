package org.sojourn.markov.chain;

/** The times at which values are asked, or with {@code cumulative} their integrals from 0. */
public record Horizon(double[] times, boolean cumulative) {
  double last() {
    double last = 0;
    for (double time : times) {
      last = Math.max(last, time);
    }
    return last;
  }

  /** Returns the answer at a time for the function that is always 1. */
  double scale(double time) {
    return cumulative ? time : 1;
  }
}
