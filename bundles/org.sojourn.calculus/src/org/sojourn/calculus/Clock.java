package org.sojourn.calculus;

/**
 * Ties a timer to a time point: the timer started at {@code x[point] + offset} if it follows its
 * density, and runs out then if it is {@code fixed}.
 */
record Clock(int timer, int point, long offset, boolean fixed) {
  /** The timer that stands for the start of the analysis. It never runs out, and sorts last. */
  static final int ORIGIN = Integer.MAX_VALUE;

  boolean isOrigin() {
    return timer == ORIGIN;
  }

  boolean followsDensity() {
    return !fixed && !isOrigin();
  }
}
