package org.sojourn.analysis.system;

/** A real function of the discrete state, such as a reward or a stop condition. */
@FunctionalInterface
public interface StateFunction {
  /**
   * Returns the value, which is finite.
   *
   * @throws ModelFault if the function has no finite value in this state
   */
  double valueIn(State state);

  /** Returns a bound on the absolute value in all states, or infinity if none is known. */
  default double magnitudeBound() {
    return Double.POSITIVE_INFINITY;
  }
}
