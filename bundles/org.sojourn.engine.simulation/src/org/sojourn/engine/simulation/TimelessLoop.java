package org.sojourn.engine.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/** Decides whether time can ever pass again, by a search of all that may happen in this instant. */
final class TimelessLoop {
  private static final int MOST_INSTANTS = 20_000;

  /** A state, and its clocks that have no time left. */
  private record Instant(State state, BitSet spent) {}

  private TimelessLoop() {}

  /**
   * Returns true if time can pass or the run can stop, and false if the search was too large.
   *
   * @throws ModelFault if neither can happen
   */
  static boolean check(Walker walker) {
    Subject subject = walker.subject;
    TimedSystem system = subject.system();
    BitSet spent = new BitSet();
    Arrays.stream(walker.node().held).filter(t -> walker.remaining[t] == 0).forEach(spent::set);
    Instant first = new Instant(walker.node().state, spent);
    Set<Instant> seen = new HashSet<>(List.of(first));
    Deque<Instant> open = new ArrayDeque<>(seen);
    BitSet fired = new BitSet();
    while (!open.isEmpty()) {
      Instant instant = open.pop();
      State state = instant.state();
      BitSet due = system.progressing(state, system.active(state));
      due.and(instant.spent());
      if (due.isEmpty() || seen.size() > MOST_INSTANTS) {
        return due.isEmpty();
      }
      for (Outcome outcome : system.outcomes(state, due)) {
        if (subject.stopsIn(outcome.next())) {
          return true;
        }
        fired.or(outcome.fired());
        successors(system, instant, outcome).stream().filter(seen::add).forEach(open::push);
      }
    }
    throw new ModelFault(
        system.timers().get(fired.nextSetBit(0)).location(),
        "time cannot pass once %s is reached: %s would fire for ever"
            .formatted(system.describe(first.state()), Obstacles.names(system, fired)));
  }

  private static List<Instant> successors(TimedSystem system, Instant from, Outcome outcome) {
    BitSet active = system.active(outcome.next());
    BitSet surely = new BitSet();
    List<Integer> perhaps = new ArrayList<>();
    for (int timer : active.stream().toArray()) {
      if (outcome.kept().get(timer)) {
        surely.set(timer, from.spent().get(timer));
      } else if (system.timers().get(timer).delay() instanceof Delay.General delay
          && !delay.points().isEmpty()
          && delay.points().get(0).time().signum() == 0) {
        if (delay.points().size() == 1 && delay.pieces().isEmpty()) {
          surely.set(timer);
        } else {
          perhaps.add(timer);
        }
      }
    }
    List<Instant> all = new ArrayList<>(List.of(new Instant(outcome.next(), surely)));
    for (int timer : perhaps) {
      for (int i = all.size() - 1; i >= 0 && all.size() <= MOST_INSTANTS; i--) {
        BitSet more = (BitSet) all.get(i).spent().clone();
        more.set(timer);
        all.add(new Instant(outcome.next(), more));
      }
    }
    // The last is searched first, and the fewest spent clocks are the likeliest way out.
    Collections.reverse(all);
    return all;
  }
}
