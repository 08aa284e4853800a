package org.sojourn.engine.zones;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Finds firings that add tokens and can be repeated for ever.
 *
 * <p>Method: a class must cover an ancestor with fewer tokens, and the firings between them must
 * meet the same timers in each later round. That is tried round by round as far as the limit on
 * classes, and then at doubling distances, so that a capacity anywhere ahead is noticed.
 */
final class Growth {
  private static final int LONGEST_CYCLE = 2000;
  private static final int MOST_CYCLES = 8;
  private static final int MOST_STEPS = 200_000;
  private static final int MOST_TOKENS = 1 << 30;

  private final TimedSystem system;
  private final int steps;

  Growth(TimedSystem system, int limit) {
    this.system = system;
    steps = Math.min(limit, MOST_STEPS);
  }

  /** Returns the words of a refusal, if the path to this class ends in such firings. */
  Optional<String> refusal(StateClass end) {
    Deque<StateClass> cycle = new ArrayDeque<>(List.of(end));
    int tried = 0;
    for (StateClass begin = end.parent;
        begin != null && cycle.size() <= LONGEST_CYCLE && tried < MOST_CYCLES;
        begin = begin.parent) {
      int[] gain = end.scene.state().toArray();
      State before = begin.scene.state();
      Arrays.setAll(gain, variable -> gain[variable] - before.get(variable));
      if (Arrays.stream(gain).allMatch(tokens -> tokens >= 0)
          && Arrays.stream(gain).anyMatch(tokens -> tokens > 0)
          && Arrays.equals(begin.scene.timers(), end.scene.timers())
          && end.domain.covers(begin.domain)) {
        tried++;
        if (repeats(cycle, gain)) {
          return Optional.of(words(cycle, gain));
        }
      }
      cycle.addFirst(begin);
    }
    return Optional.empty();
  }

  private boolean repeats(Deque<StateClass> cycle, int[] gain) {
    int farthest = MOST_TOKENS / Arrays.stream(gain).max().orElseThrow();
    return IntStream.concat(
            IntStream.iterate(farthest, round -> round > 0, round -> round / 2),
            IntStream.rangeClosed(1, Math.min(farthest, steps / cycle.size())))
        .allMatch(round -> cycle.stream().allMatch(step -> recurs(step, gain, round)));
  }

  private boolean recurs(StateClass step, int[] gain, int round) {
    Scene usual = Objects.requireNonNull(step.parent).scene;
    Outcome expected = step.firing.outcome();
    State next = raised(expected.next(), gain, round);
    try {
      Scene scene = Scene.of(system, raised(usual.state(), gain, round));
      return Arrays.equals(scene.timers(), usual.timers())
          && scene.running().equals(usual.running())
          && system.outcomes(scene.state(), step.firing.due()).stream()
              .anyMatch(
                  outcome ->
                      outcome.next().equals(next)
                          && outcome.fired().equals(expected.fired())
                          && outcome.kept().equals(expected.kept()));
    } catch (ModelFault | LimitException inMadeUpState) {
      return false;
    }
  }

  private static State raised(State state, int[] gain, int rounds) {
    int[] values = state.toArray();
    Arrays.setAll(values, variable -> values[variable] + rounds * gain[variable]);
    return State.of(values);
  }

  private String words(Deque<StateClass> cycle, int[] gain) {
    BitSet fired = new BitSet();
    cycle.forEach(step -> fired.or(step.firing.outcome().fired()));
    String places =
        IntStream.range(0, gain.length)
            .filter(variable -> gain[variable] > 0)
            .mapToObj(variable -> "'" + system.variables().get(variable) + "'")
            .collect(Collectors.joining(" and "));
    return "%s can grow without end through firings of %s; add an inhibitor or a guard"
        .formatted(places, Obstacles.names(system, fired));
  }
}
