package org.sojourn.math.curve;

import java.util.Arrays;

/** Times in rising order, each a whole number of ticks and a fraction of one. */
public final class Instants {
  private final long[] ticks;
  private final double[] fractions;

  /** Takes one entry of each array for each time. */
  public Instants(long[] ticks, double[] fractions) {
    this.ticks = ticks.clone();
    this.fractions = fractions.clone();
  }

  /** Returns the number of times. */
  public int size() {
    return ticks.length;
  }

  /** Returns the whole ticks of a time. */
  public long tick(int index) {
    return ticks[index];
  }

  /** Returns the rest of a time. */
  public double fraction(int index) {
    return fractions[index];
  }

  /** Returns the whole ticks of the last time. */
  public long last() {
    return ticks[ticks.length - 1];
  }

  /** Adds {@code weight * curve(time - delay)} to the entry of each time. */
  public void accumulate(double[] sums, Curve curve, long delay, double weight) {
    for (Segment segment : curve.segments()) {
      int index = firstFrom(delay + segment.from());
      for (; index < ticks.length && ticks[index] - delay < segment.to(); index++) {
        sums[index] += weight * segment.valueAt(ticks[index] - delay, fractions[index]);
      }
    }
  }

  private int firstFrom(long tick) {
    int found = Arrays.binarySearch(ticks, tick);
    int index = found >= 0 ? found : -found - 1;
    while (index > 0 && ticks[index - 1] == tick) {
      index--;
    }
    return index;
  }
}
