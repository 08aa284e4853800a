package org.sojourn.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Tells a place that drifts upward from one that is only slow to fill: it rises in proportion to
 * the length of the runs, and goes on rising when it is given millions of tokens.
 */
final class Growth {
  private static final int SHORTEST_RUN = 1 << 13;
  private static final int LEAST_RISE = 50;
  private static final int LEAP = 1 << 24;
  private static final int TRIALS = 8;

  private Growth() {}

  /**
   * Looks at runs of this many firings that have not settled.
   *
   * @throws LimitException if a variable grows without end
   */
  static void check(Walker walker, Settling settling, long firings) {
    TimedSystem system = walker.subject.system();
    List<Integer> rising = firings < SHORTEST_RUN ? List.of() : settling.rising();
    List<Integer> growing = new ArrayList<>();
    for (int variable : rising) {
      // The warm-up is a quarter of a run. Growth like a square root only doubles after it.
      double before = settling.level(variable) - system.starts().get(0).state().get(variable);
      if (settling.rise(variable) >= Math.max(LEAST_RISE, 2 * before)
          && risesFromAbove(walker, settling, variable, firings)) {
        growing.add(variable);
      }
    }
    if (!growing.isEmpty()) {
      int first = growing.get(0);
      throw refusal(system, growing, settling.peak(first).get(first));
    }
  }

  private static boolean risesFromAbove(
      Walker walker, Settling settling, int variable, long firings) {
    int[] values = settling.peak(variable).toArray();
    for (int other : settling.rising()) {
      values[other] = (int) Math.min((long) values[other] + LEAP, Integer.MAX_VALUE);
    }
    Chain chain = new Chain(walker, true, new int[0]);
    try {
      for (int trial = 0; trial < TRIALS; trial++) {
        walker.begin(new Move(Move.entering(State.of(values), 1)), false);
        new Detour(walker, Walker.NEVER).walk();
        chain.skip(firings);
        if (walker.node().state.get(variable) < values[variable] + settling.rise(variable) / 4) {
          return false;
        }
      }
      return true;
    } catch (ModelFault inMadeUpState) {
      return false;
    }
  }

  /** Words the refusal; {@code reached} is a value of the first variable. */
  static LimitException refusal(TimedSystem system, List<Integer> variables, int reached) {
    String names =
        variables.stream()
            .map(variable -> "'" + system.variables().get(variable) + "'")
            .collect(Collectors.joining(" and "));
    return new LimitException(
        "%s %s to grow without end, past %s in one run; add an inhibitor or a guard, or drain faster"
            .formatted(names, variables.size() == 1 ? "seems" : "seem", reached));
  }
}
