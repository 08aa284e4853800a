package org.sojourn.math.density;

/**
 * Accounts for what a computation has lost, as integrals of absolute error. A stochastic step never
 * enlarges such an error, so the entries simply add up.
 */
public final class Ledger {
  /** Spending this share, over the number of cuts so far, never uses the budget up. */
  private static final double SHARE = 0.5;

  private static final int HEAD_START = 8;

  private final double budget;
  private double truncation;
  private double rounding;
  private long cuts;

  /** Allows for cutting off at most {@code budget} in all. */
  public Ledger(double budget) {
    this.budget = budget;
  }

  /** Returns what has been cut off on purpose. */
  public double truncation() {
    return truncation;
  }

  /** Returns what rounding has cost; a higher precision lowers it. */
  public double rounding() {
    return rounding;
  }

  /** Returns all that has been lost. */
  public double total() {
    return truncation + rounding;
  }

  /** Records a loss by truncation, within the budget or not. */
  public void truncate(double loss) {
    if (loss != 0) {
      truncation += loss;
      cuts++;
    }
  }

  double allowance() {
    return Math.max(0, budget - truncation) * SHARE / (cuts + HEAD_START);
  }

  void round(double loss) {
    rounding += loss;
  }
}
