package org.sojourn.markov.chain;

/**
 * Something that accrues in each state of a {@link RewardChain}, and is never negative.
 *
 * @param amounts one for each state, or none at all if nothing ever accrues
 * @param perDoubt the most that may accrue unseen along one unit of the chain's doubtful weight
 */
public record Account(double[] amounts, double perDoubt) {
  boolean isEmpty() {
    return amounts.length == 0;
  }

  /** Returns the amounts of these states, followed by {@code extra} zeros. */
  Account select(int[] states, int extra) {
    if (isEmpty()) {
      return this;
    }
    double[] selected = new double[states.length + extra];
    for (int i = 0; i < states.length; i++) {
      selected[i] = amounts[states[i]];
    }
    return new Account(selected, perDoubt);
  }
}
