package org.sojourn.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.TimedSystem;

/** Reasons for a refusal that several engines share, and the words they are put in. */
public final class Obstacles {
  private static final int MOST_NAMES = 12;

  private Obstacles() {}

  /** Returns the reason why no probability can be computed, if some delay has only bounds. */
  public static List<String> intervalDelays(TimedSystem system) {
    BitSet timers = new BitSet();
    for (int timer = 0; timer < system.timers().size(); timer++) {
      timers.set(timer, system.timers().get(timer).delay() instanceof Delay.Interval);
    }
    if (timers.isEmpty()) {
      return List.of();
    }
    return List.of(
        names(system, timers)
            + (timers.cardinality() == 1 ? " has" : " have")
            + " an interval and no distribution; give a delay such as uniform(a, b)");
  }

  /** Says that a measure cannot be computed from its averages. */
  public static String undefined(String measure) {
    return "'%s' has no finite value, as when it divides by an average that is zero"
        .formatted(measure);
  }

  /** Lists timers as in {@code 'a', 'b' and 'c'}. */
  public static String names(TimedSystem system, BitSet timers) {
    List<String> names = new ArrayList<>();
    timers.stream().forEach(timer -> names.add("'" + system.timers().get(timer).name() + "'"));
    int shown = Math.min(names.size() - 1, MOST_NAMES);
    if (shown <= 0) {
      return String.join("", names);
    }
    String rest = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
    return String.join(", ", names.subList(0, shown)) + " and " + rest;
  }
}
