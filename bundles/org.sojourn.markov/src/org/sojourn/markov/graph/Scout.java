package org.sojourn.markov.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.State;
import org.sojourn.markov.chain.Crew;

/**
 * Guesses whether a variable can grow for ever. As with Karp and Miller, the sign is a run that
 * comes back with more of it and less of nothing. Guards and inhibitors may still end the growth,
 * so that run is also looked at from ever further out.
 *
 * <p>Guarantee: none. A wrong guess costs time, or turns a proven error into an estimated one.
 */
final class Scout {
  private static final int FARTHEST = 1 << 22;
  private static final int LONGEST_CYCLE = 16;
  private static final int LONGEST_LOOK_BACK = 4096;
  private static final double NOTABLE_SHIFT = 0.01;

  private final StateStore store;
  private final Expander expander;

  /**
   * How some states behave.
   *
   * @param pattern a hash of where their edges lead and of the accounts that are not zero
   * @param upward the share of the variable's movement that is away from zero
   */
  private record Behaviour(long pattern, double upward) {}

  Scout(Steps steps, Bookkeeping bookkeeping, StateStore store, Crew crew) {
    this.store = store;
    this.expander = new Expander(steps, bookkeeping, store, crew, 1);
  }

  /** Takes a new state, the one it came from, and the one from which each other was first found. */
  Outlook look(int variable, State grown, int source, int[] parents) {
    int[] top = grown.toArray();
    List<State> trail = new ArrayList<>();
    int length = 0;
    int fewest = Integer.MAX_VALUE;
    for (int number = source;
        number >= 0 && fewest > 1 && trail.size() < LONGEST_LOOK_BACK;
        number = parents[number]) {
      trail.add(store.get(number));
      int larger = larger(top, trail.get(trail.size() - 1), variable);
      if (larger < fewest) {
        fewest = larger;
        length = trail.size();
      }
    }
    if (length == 0) {
      return Outlook.CHANGING;
    }
    int[] gain = new int[top.length];
    for (int index = 0; index < gain.length; index++) {
      gain[index] = top[index] - trail.get(length - 1).get(index);
    }
    return outlook(variable, trail.subList(0, Math.min(length, LONGEST_CYCLE)), gain);
  }

  /** Counts the variables that have grown, if {@code variable} has and none has shrunk. */
  private static int larger(int[] top, State earlier, int variable) {
    int count = 0;
    for (int index = 0; index < top.length; index++) {
      long growth = Math.abs((long) top[index]) - Math.abs((long) earlier.get(index));
      if (growth < (index == variable ? 1 : 0)) {
        return Integer.MAX_VALUE;
      }
      count += growth > 0 ? 1 : 0;
    }
    return count;
  }

  private Outlook outlook(int variable, List<State> cycle, int[] gain) {
    Outlook outlook = Outlook.CHANGING;
    try {
      Behaviour near = behaviour(variable, cycle, gain, 1);
      outlook = Outlook.ENDLESS;
      for (long laps = 2; laps * Math.abs(gain[variable]) <= FARTHEST; laps *= 2) {
        Behaviour far = behaviour(variable, cycle, gain, laps);
        if (far.pattern != near.pattern || far.upward > near.upward + NOTABLE_SHIFT) {
          return Outlook.CHANGING;
        }
        outlook = far.upward < near.upward - NOTABLE_SHIFT ? Outlook.EASING : outlook;
      }
      return outlook;
    } catch (LimitException tooFar) {
      return outlook;
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException meaningless) {
      // These states are made up, so a system need not make sense of them.
      return Outlook.CHANGING;
    }
  }

  private Behaviour behaviour(int variable, List<State> cycle, int[] gain, long laps) {
    long pattern = 0;
    double outward = 0;
    double movement = Double.MIN_NORMAL;
    Rows rows = expander.rows;
    for (State state : cycle) {
      int[] values = state.toArray();
      for (int index = 0; index < values.length; index++) {
        values[index] = Math.toIntExact(values[index] + laps * gain[index]);
      }
      rows.clear();
      expander.expand(State.of(values), false);
      for (int edge = 0; edge < rows.edges; edge++) {
        for (int index = 0; index < values.length; index++) {
          pattern =
              31 * pattern + Long.signum((long) rows.targets[edge].get(index) - values[index]) + 2;
        }
        double change = (double) rows.targets[edge].get(variable) - values[variable];
        outward += change * gain[variable] > 0 ? rows.weights[edge] * Math.abs(change) : 0;
        movement += rows.weights[edge] * Math.abs(change);
      }
      for (double amount : rows.accrued) {
        pattern = 31 * pattern + (amount > 0 ? 1 : 0);
      }
    }
    return new Behaviour(pattern, outward / movement);
  }
}
