package org.sojourn.math.ball;

import java.util.Arrays;

/** A mutable vector of balls. Algorithms are written once over it, and run at any precision. */
public interface Reals {
  /** Returns an entry. */
  Real get(int index);

  /** Replaces an entry. */
  void set(int index, Real entry);

  /** Returns the midpoint of an entry. */
  double value(int index);

  /** Returns the radius of an entry. */
  double radius(int index);

  /** Tells whether an entry is exactly zero. */
  default boolean isZero(int index) {
    return value(index) == 0 && radius(index) == 0;
  }

  /** Returns the number of entries. */
  int size();

  /** Returns the indices of the entries that are not exactly zero, in rising order. */
  default int[] nonZeros() {
    int[] indices = new int[size()];
    int found = 0;
    for (int index = 0; index < indices.length; index++) {
      indices[found] = index;
      found += isZero(index) ? 0 : 1;
    }
    return Arrays.copyOf(indices, found);
  }

  /** Copies {@code source[from]} to {@code this[at]}. */
  void copy(int at, Reals source, int from);

  /** Enlarges the radius of an entry. */
  void widen(int index, double extra);

  /** Takes every midpoint as exact; the caller has accounted for the radii. */
  void dropRadii();

  /**
   * Adds {@code factors[factor] * source[from + i]} to {@code this[at + i * step]}, for each {@code
   * i} below {@code count}.
   */
  void addScaled(int at, int step, Reals source, int from, int count, Reals factors, int factor);
}
