package org.sojourn.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.StateFunction;

/** What is asked about a system. */
public sealed interface Query {
  /** Long-run time averages. */
  record Steady(List<Measure> measures) implements Query {
    /** Copies the list. */
    public Steady {
      measures = List.copyOf(measures);
    }
  }

  /**
   * Expected rewards at given times, or with {@code cumulative} their integrals from time 0.
   *
   * @param times at least one and none negative, in any order
   * @param stop makes a state absorbing where it is not zero, even a state that lasts no time
   */
  record Transient(
      List<Reward> rewards,
      List<BigDecimal> times,
      @Nullable StateFunction stop,
      boolean cumulative)
      implements Query {
    /** Copies the lists and checks the times. */
    public Transient {
      rewards = List.copyOf(rewards);
      times = List.copyOf(times);
      if (times.isEmpty() || times.stream().anyMatch(time -> time.signum() < 0)) {
        throw new IllegalArgumentException("give at least one time, and no negative one");
      }
    }
  }
}
