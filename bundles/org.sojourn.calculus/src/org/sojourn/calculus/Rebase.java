package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.math.zone.Projection;

/**
 * Clocks in their normal form, and the projection of time points that leads there. Point 0 is the
 * present; the others are numbered by their first clock, whose offset is 0. Points that no clock
 * needs are forgotten.
 */
record Rebase(List<Clock> clocks, Projection projection) {
  /** Normalises clocks, sorted by timer, when the present is {@code x[point] + offset}. */
  static Rebase at(int point, long offset, List<Clock> clocks) {
    int[] sources = new int[clocks.size() + 1];
    long[] shifts = new long[sources.length];
    sources[0] = point;
    shifts[0] = offset;
    int count = 1;
    List<Clock> moved = new ArrayList<>(clocks.size());
    for (Clock clock : clocks) {
      int index = 0;
      while (index < count && sources[index] != clock.point()) {
        index++;
      }
      if (index == count) {
        sources[count] = clock.point();
        shifts[count++] = clock.offset();
      }
      moved.add(new Clock(clock.timer(), index, clock.offset() - shifts[index], clock.fixed()));
    }
    return new Rebase(
        moved, new Projection(Arrays.copyOf(sources, count), Arrays.copyOf(shifts, count)));
  }
}
