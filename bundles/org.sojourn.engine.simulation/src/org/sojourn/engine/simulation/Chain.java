package org.sojourn.engine.simulation;

import java.util.Arrays;

/**
 * Measures averages over stretches of one run. A stretch is so many ticks long, or for averages
 * over firings so many firings. The averages are the means of the subject's functions, and then
 * some throughputs.
 */
final class Chain {
  private final Walker walker;
  private final boolean embedded;
  private final int[] throughputs;
  private final int means;
  private final long[] countsBefore;
  private final long[] drawsBefore;
  private final long[] remainingBefore;
  private long lastFiring;

  Chain(Walker walker, boolean embedded, int[] throughputs) {
    this.walker = walker;
    this.embedded = embedded;
    this.throughputs = throughputs;
    means = walker.subject.functions().size();
    countsBefore = new long[throughputs.length];
    drawsBefore = new long[walker.draws.length];
    remainingBefore = new long[walker.draws.length];
  }

  /** Cuts stretches short after this many more firings. */
  void allow(long firings) {
    lastFiring = walker.firings() + firings;
  }

  /** Tells whether a stretch was cut short, which makes its averages useless. */
  boolean isCutShort() {
    return walker.firings() >= lastFiring;
  }

  /** Makes this many firings, and returns the length of a stretch that has about as many. */
  double pace(long firings) {
    skip(firings / 2);
    double ticks = skip(firings / 2);
    if (embedded) {
      return (double) firings;
    }
    while (ticks == 0 && !walker.node().isFinal()) {
      ticks = skip(firings);
    }
    return ticks > 0 ? 2 * ticks : walker.subject.timescale().perUnit();
  }

  /** Makes this many firings, or all that are left, and returns the ticks that they took. */
  double skip(long firings) {
    double ticks = 0;
    for (long i = 0; i < firings && !walker.node().isFinal(); i++) {
      ticks += walker.plan();
      walker.fire();
    }
    return ticks;
  }

  /** Goes through a stretch, and returns the throughput that one firing in it makes. */
  double measure(double length, double[] averages) {
    Arrays.fill(averages, 0);
    for (int i = 0; i < throughputs.length; i++) {
      countsBefore[i] = walker.counts[throughputs[i]];
    }
    System.arraycopy(walker.draws, 0, drawsBefore, 0, drawsBefore.length);
    System.arraycopy(walker.remaining, 0, remainingBefore, 0, remainingBefore.length);
    double weight = embedded ? Math.ceil(length) : length;
    if (embedded) {
      sumOverFirings((long) weight, averages);
    } else {
      sumOverTime(weight, averages);
    }
    for (int i = 0; i < means; i++) {
      averages[i] /= weight;
    }
    double each = (embedded ? 1 : walker.subject.timescale().perUnit()) / weight;
    for (int i = 0; i < throughputs.length; i++) {
      averages[means + i] = (double) (walker.counts[throughputs[i]] - countsBefore[i]) * each;
    }
    return each;
  }

  /** Returns a clock that ran in the last stretch and neither began nor ended in it, or -1. */
  int outlastingClock() {
    for (int timer : walker.node().held) {
      if (walker.draws[timer] == drawsBefore[timer]
          && walker.remaining[timer] < remainingBefore[timer]) {
        return timer;
      }
    }
    return -1;
  }

  private void sumOverTime(double ticks, double[] sums) {
    double left = ticks;
    while (!isCutShort()) {
      double wait = walker.plan();
      if (wait >= left) {
        accrue(left, sums);
        walker.idle((long) left);
        return;
      }
      accrue(wait, sums);
      left -= wait;
      walker.fire();
    }
  }

  private void sumOverFirings(long firings, double[] sums) {
    for (long left = firings; left > 0; left--) {
      if (walker.node().isFinal()) {
        accrue((double) left, sums);
        return;
      }
      walker.plan();
      walker.fire();
      accrue(1, sums);
    }
  }

  private void accrue(double weight, double[] sums) {
    if (weight > 0) {
      double[] values = walker.values();
      for (int i = 0; i < values.length; i++) {
        sums[i] += weight * values[i];
      }
    }
  }
}
