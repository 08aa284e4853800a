package org.sojourn.compiler.term;

import java.util.function.ToLongFunction;
import org.sojourn.analysis.system.State;

/**
 * A term as a whole number of equal parts, {@code numerator / denominator}. This is exact, yet
 * needs only machine integers.
 *
 * @param numerator throws {@link ArithmeticException} where a long overflows or the term is
 *     undefined
 * @param denominator positive
 */
record WholeForm(ToLongFunction<State> numerator, long denominator) {
  static WholeForm whole(ToLongFunction<State> value) {
    return new WholeForm(value, 1);
  }

  /** Returns the numerator over a multiple of the denominator. */
  ToLongFunction<State> over(long multiple) {
    long factor = multiple / denominator;
    return factor == 1
        ? numerator
        : state -> Math.multiplyExact(numerator.applyAsLong(state), factor);
  }
}
