package org.sojourn.calculus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.zone.Zone;

/**
 * Time passes from the last firing, point 0, to {@code x[point] + offset}, with no general timer
 * running out before. That is either a fixed deadline, or a new point that ranges over all times.
 *
 * @param free true if the point is new
 * @param before the clocks when the passage starts
 * @param after the clocks at its end, and the projection to their points
 */
record Passage(
    boolean free, int point, long offset, List<Clock> before, List<Long> lifetimes, Rebase after) {
  /** Keeps the part of a zone, which has the new point if there is one, where this can happen. */
  @Nullable Zone restrict(Zone zone) {
    Zone feasible = zone.below(0, point, offset);
    for (int index = 0; feasible != null && index < before.size(); index++) {
      Clock clock = before.get(index);
      boolean due = clock.fixed() && clock.point() == point && clock.offset() == offset;
      if (!due) {
        long limit = Zone.sum(lifetimes.get(index), clock.offset() - offset);
        feasible = feasible.below(point, clock.point(), limit);
      }
    }
    return feasible;
  }
}
