package org.sojourn.analysis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.StateFunction;

/** What is asked about a system. */
public sealed interface Query {
  /**
   * Long-run averages over time, or with {@code embedded} over firings. There every firing counts,
   * immediate ones too: a mean is over the states that firings lead to, and a throughput is a share
   * of all firings. A deadlock counts with its own state for ever.
   */
  record Steady(List<Measure> measures, boolean embedded) implements Query {
    /** Copies the list. */
    public Steady {
      measures = List.copyOf(measures);
    }

    /** Asks for time averages. */
    public Steady(List<Measure> measures) {
      this(measures, false);
    }
  }

  /**
   * The mean time until {@code goal} is first not zero, even in a state that lasts no time. The
   * result names it {@code time}. If the goal may never be reached, the engine throws {@link
   * LimitException} and says that the mean is infinite.
   */
  record MeanTime(StateFunction goal) implements Query {}

  /**
   * The probability that a run starts with the firings of these timers, and when the last comes.
   *
   * @param within limits the probability, and nothing else, to the runs that are done by then
   */
  record Path(List<Integer> timers, @Nullable BigDecimal within) implements Query {
    /** Copies the list. */
    public Path {
      timers = List.copyOf(timers);
    }
  }

  /** The graph of state classes, and with {@code stochastic} their densities and probabilities. */
  record Classes(boolean stochastic) implements Query {}

  /** The least and greatest time from a firing of one timer to the next firing of another. */
  record Bounds(int from, int to) implements Query {}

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
