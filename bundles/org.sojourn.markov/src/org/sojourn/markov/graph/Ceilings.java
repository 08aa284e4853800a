package org.sojourn.markov.graph;

import java.util.Arrays;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/** How far from zero each variable may go before the exploration asks whether it has a bound. */
public final class Ceilings {
  static final int NONE_EXCEEDED = -1;

  private static final int FIRST_ROOM = 16;

  private final long[] starts;
  private final long[] rooms;

  /** Leaves each variable a little room above its first values. */
  public Ceilings(TimedSystem system) {
    starts = new long[system.variables().size()];
    rooms = new long[starts.length];
    Arrays.fill(rooms, FIRST_ROOM);
    for (TimedSystem.Start start : system.starts()) {
      for (int variable = 0; variable < starts.length; variable++) {
        starts[variable] = Math.max(starts[variable], Math.abs((long) start.state().get(variable)));
      }
    }
  }

  /** Multiplies the room that a variable has above its first values. */
  public void raise(int variable, double factor) {
    rooms[variable] = (long) Math.min(1L << Integer.SIZE, Math.ceil(rooms[variable] * factor));
  }

  long of(int variable) {
    return starts[variable] + rooms[variable];
  }

  long room(int variable) {
    return rooms[variable];
  }

  /** Tells whether a value lies in the top quarter of the room, or above. */
  boolean isNear(int variable, int value) {
    return Math.abs((long) value) > of(variable) - rooms[variable] / 4;
  }

  boolean exceeds(State state, int variable) {
    return Math.abs((long) state.get(variable)) > of(variable);
  }

  /** Returns the first variable from {@code first} on that is above its ceiling. */
  int exceeded(State state, int first) {
    for (int variable = first; variable < rooms.length; variable++) {
      if (exceeds(state, variable)) {
        return variable;
      }
    }
    return NONE_EXCEEDED;
  }

  /** Returns the state that has lost what was above the ceilings. */
  State clamp(State state) {
    int[] values = state.toArray();
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = (int) Math.max(-of(variable), Math.min(of(variable), values[variable]));
    }
    return State.of(values);
  }
}
