package org.sojourn.math.zone;

import java.util.Arrays;

/**
 * Keeps some points and forgets the others. New point {@code i} is old point {@code source(i)}
 * moved later by {@code shift(i)} ticks.
 */
public final class Projection {
  private final int[] sources;
  private final long[] shifts;

  /** Takes one entry of each array for each new point. */
  public Projection(int[] sources, long[] shifts) {
    this.sources = sources.clone();
    this.shifts = shifts.clone();
  }

  /** Returns the projection that keeps these points where they are. */
  public static Projection onto(int... sources) {
    return new Projection(sources, new long[sources.length]);
  }

  /** Returns the number of points kept. */
  public int size() {
    return sources.length;
  }

  /** Returns the old index of a new point. */
  public int source(int point) {
    return sources[point];
  }

  /** Returns how much later a new point is than its source. */
  public long shift(int point) {
    return shifts[point];
  }

  /** Returns the new index of an old point, or -1 if it is forgotten. */
  public int indexOf(int source) {
    for (int point = 0; point < sources.length; point++) {
      if (sources[point] == source) {
        return point;
      }
    }
    return -1;
  }

  /** Returns what is left to do once a forgotten point has been removed. */
  public Projection afterRemoving(int removed) {
    int[] renumbered = sources.clone();
    for (int point = 0; point < renumbered.length; point++) {
      renumbered[point] -= renumbered[point] > removed ? 1 : 0;
    }
    return new Projection(renumbered, shifts);
  }

  /** Tells whether every kept point has its old index and place. */
  public boolean movesNothing() {
    for (int point = 0; point < sources.length; point++) {
      if (sources[point] != point || shifts[point] != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Projection that
        && Arrays.equals(sources, that.sources)
        && Arrays.equals(shifts, that.shifts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sources) + Arrays.hashCode(shifts);
  }
}
