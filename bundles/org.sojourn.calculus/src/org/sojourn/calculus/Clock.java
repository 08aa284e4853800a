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

  /** Written out for the reason given in {@link Key}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Clock that
        && timer == that.timer
        && point == that.point
        && offset == that.offset
        && fixed == that.fixed;
  }

  @Override
  public int hashCode() {
    return (31 * timer + point) * 31 + Long.hashCode(offset * 0x9E3779B97F4A7C15L);
  }
}
