package org.sojourn.analysis.system;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A stochastic process of discrete states and timers. It is immutable and safe to share between
 * threads. Sets of timers hold indices into {@link #timers()}.
 *
 * <p>The methods that take a state throw {@link ModelFault} where the model has no meaning, as with
 * a negative token count or rate.
 */
public interface TimedSystem {
  /** A state that the process may start in, with all of its timers fresh. */
  record Start(double probability, State state) {}

  /** Returns the names of the integers that make up a state. */
  List<String> variables();

  /** Returns all timers. */
  List<Timer> timers();

  /** Returns the initial distribution. */
  List<Start> starts();

  /** Returns a new set of the timers that hold a remaining time in this state. */
  BitSet active(State state);

  /** Returns a new set of those {@code active} timers that run; the others are suspended. */
  BitSet progressing(State state, BitSet active);

  /** Returns the rate of a progressing exponential timer: finite, and zero if it cannot fire. */
  double rate(State state, int timer);

  /**
   * Returns what may happen when the progressing timers {@code due} run out together. The
   * probabilities sum to 1.
   */
  List<Outcome> outcomes(State state, BitSet due);

  /**
   * Returns the state after a progressing timer has run out alone, or null if only {@link
   * #outcomes} can tell. It is a short cut for callers that do not care which timers are kept.
   */
  default @Nullable State successor(State state, int timer) {
    return null;
  }

  /** Returns what is known of the structure, which lets a query be solved on less than all. */
  default Optional<Dependencies> dependencies() {
    return Optional.empty();
  }

  /** Names the variables that are not zero, for messages. */
  default String describe(State state) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    List<String> names = variables();
    for (int variable = 0; variable < names.size(); variable++) {
      if (state.get(variable) != 0) {
        text.add(names.get(variable) + " = " + state.get(variable));
      }
    }
    return text.toString();
  }
}
