package org.sojourn.engine.simulation;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;

/** One outcome of a step. Its target is looked up when it is first taken. */
final class Move {
  private static final int[] NONE = {};

  final Outcome outcome;
  final int[] fired;
  @Nullable Node target;

  /** The clocks that draw a new delay; known along with {@link #target}. */
  int[] fresh = NONE;

  Move(Outcome outcome) {
    this.outcome = outcome;
    fired = Node.select(outcome.fired(), timer -> true);
  }

  /** Returns the move that enters a state with all timers fresh. */
  static Outcome entering(State state, double probability) {
    return new Outcome(probability, state, new BitSet(), new BitSet());
  }
}
