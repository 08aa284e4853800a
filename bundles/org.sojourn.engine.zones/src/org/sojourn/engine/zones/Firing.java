package org.sojourn.engine.zones;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * One way to leave a state.
 *
 * @param orders what the remaining times must satisfy
 * @param due a set of due timers for which the system gives the outcome
 */
record Firing(List<Order> orders, BitSet due, Outcome outcome) {
  /** The entry into an initial state. */
  static Firing into(State state) {
    return new Firing(List.of(), new BitSet(), new Outcome(1, state, new BitSet(), new BitSet()));
  }

  String name(TimedSystem system) {
    return outcome.fired().stream()
        .mapToObj(timer -> system.timers().get(timer).name())
        .collect(Collectors.joining(" & "));
  }
}
