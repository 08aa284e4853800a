package org.sojourn.analysis;

import java.util.List;
import java.util.function.Function;
import org.sojourn.analysis.system.StateFunction;

/**
 * Arithmetic over long-run averages.
 *
 * @param formula takes one estimate for each of {@code averages} and encloses every value that they
 *     allow; its error is infinite if they allow a division by zero
 */
public record Measure(
    String name, List<Average> averages, Function<List<Estimate>, Estimate> formula) {
  /** Copies the list. */
  public Measure {
    averages = List.copyOf(averages);
  }

  /** Returns the measure that is just the long-run mean of a reward. */
  public static Measure meanOf(Reward reward) {
    return new Measure(reward.name(), List.of(new Mean(reward.function())), all -> all.get(0));
  }

  /** Something that accrues over time, per unit of time in the long run. */
  public sealed interface Average {}

  /** The time average of a function of the state. */
  public record Mean(StateFunction function) implements Average {}

  /** The firings of a timer per unit of time. */
  public record Throughput(int timer) implements Average {}
}
