package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;

/** A system with one more variable, which counts the steps that have kept to a given path. */
final class Follower implements TimedSystem {
  private static final int ASTRAY = -1;

  private final TimedSystem system;
  private final List<Integer> path;
  private final int counter;

  Follower(TimedSystem system, List<Integer> path) {
    this.system = system;
    this.path = path;
    this.counter = system.variables().size();
  }

  boolean hasArrived(State state) {
    return state.get(counter) == path.size();
  }

  boolean isAstray(State state) {
    return state.get(counter) == ASTRAY;
  }

  private State counting(State state, int steps) {
    int[] values = Arrays.copyOf(state.toArray(), counter + 1);
    values[counter] = steps;
    return State.of(values);
  }

  private State plain(State state) {
    return State.of(Arrays.copyOf(state.toArray(), counter));
  }

  @Override
  public List<String> variables() {
    return Stream.concat(system.variables().stream(), Stream.of("steps of the path")).toList();
  }

  @Override
  public List<Timer> timers() {
    return system.timers();
  }

  @Override
  public List<Start> starts() {
    return system.starts().stream()
        .map(start -> new Start(start.probability(), counting(start.state(), 0)))
        .toList();
  }

  @Override
  public BitSet active(State state) {
    return isAstray(state) || hasArrived(state) ? new BitSet() : system.active(plain(state));
  }

  @Override
  public BitSet progressing(State state, BitSet active) {
    return active.isEmpty() ? new BitSet() : system.progressing(plain(state), active);
  }

  @Override
  public double rate(State state, int timer) {
    return system.rate(plain(state), timer);
  }

  @Override
  public List<Outcome> outcomes(State state, BitSet due) {
    int steps = state.get(counter);
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome outcome : system.outcomes(plain(state), due)) {
      int next = outcome.fired().get(path.get(steps)) ? steps + 1 : ASTRAY;
      BitSet kept = next == ASTRAY || next == path.size() ? new BitSet() : outcome.kept();
      outcomes.add(
          new Outcome(
              outcome.probability(), counting(outcome.next(), next), outcome.fired(), kept));
    }
    return outcomes;
  }
}
