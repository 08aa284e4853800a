package org.sojourn.analysis.system;

import java.util.BitSet;
import java.util.Optional;

/** A real function of the discrete state, such as a reward or a stop condition. */
@FunctionalInterface
public interface StateFunction {
  /**
   * Returns the value, which is finite.
   *
   * @throws ModelFault if the function has no finite value in this state
   */
  double valueIn(State state);

  /** Returns a new set of the variables that the value may depend on, if they are known. */
  default Optional<BitSet> variables() {
    return Optional.empty();
  }

  /** Returns this function in terms of functions of independent parts, as far as it can. */
  default Separation separated(Separation.Independence independence) {
    return new Separation.Whole(this);
  }

  /** Returns a bound on the absolute value in all states, or infinity if none is known. */
  default double magnitudeBound() {
    return Double.POSITIVE_INFINITY;
  }
}
