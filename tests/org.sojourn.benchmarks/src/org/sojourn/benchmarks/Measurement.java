package org.sojourn.benchmarks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one tool did on one work.
 *
 * @param first null if the first run was stopped
 * @param laterSeconds the times of the other runs that ended
 * @param limit the seconds after which a run is stopped
 */
record Measurement(@Nullable Run first, List<Double> laterSeconds, double limit) {
  /** A time, or a lower bound on the time of a run that was stopped. */
  record Time(double seconds, boolean stopped) {}

  Time cold() {
    return first == null ? new Time(limit, true) : new Time(first.seconds(), false);
  }

  /** Returns the median of the later half of the runs, by when the JVM has compiled the code. */
  Time warm() {
    if (laterSeconds.isEmpty()) {
      return new Time(limit, true);
    }
    List<Double> settled = laterSeconds.stream().skip(laterSeconds.size() / 2).sorted().toList();
    double median = (settled.get(settled.size() / 2) + settled.get((settled.size() - 1) / 2)) / 2;
    return new Time(median, false);
  }

  int runs() {
    return first == null ? 0 : 1 + laterSeconds.size();
  }
}
