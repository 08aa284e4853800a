package org.sojourn.calculus;

import java.util.List;
import java.util.Map;

/**
 * What happens on average from one regeneration to the next: a row of the embedded chain.
 *
 * @param next the probability of each next regeneration
 * @param misplaced a bound on the sum of the errors of those
 * @param amounts one for each accrual
 * @param rounding a further, relative error of each probability and each amount's size
 */
public record Row(
    Map<Configuration, Double> next, double misplaced, List<Amount> amounts, double rounding) {
  /** An expected sum; {@code size} is the same sum of absolute values. */
  public record Amount(double value, double error, double size) {
    /** Nothing, exactly. */
    public static final Amount ZERO = new Amount(0, 0, 0);

    /** Returns this amount plus a multiple of another. */
    public Amount plus(double factor, Amount other) {
      double weight = Math.abs(factor);
      return new Amount(
          value + factor * other.value, error + weight * other.error, size + weight * other.size);
    }
  }
}
