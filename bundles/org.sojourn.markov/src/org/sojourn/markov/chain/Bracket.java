package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Estimate;

/**
 * An enclosure of the long-run average of one account, after Odoni (Operations Research 17(5),
 * 1969). For any potential h, adding the drift Qh to the amounts leaves their average as it is, and
 * an average lies between the least and the greatest term. So the closer h comes to solving the
 * Poisson equation, the narrower the enclosure.
 *
 * <p>Guarantee: it holds however the potentials were found. Each is folded into the amounts and
 * forgotten, so stiff chains can be refined beyond the precision of a single potential.
 */
final class Bracket {
  private final RewardChain chain;
  private final Account account;
  private final double[] clock;
  private double[] amounts;
  private double[] slack = {};
  private double potentialSpan;
  private double low;
  private double high = Double.POSITIVE_INFINITY;
  private double centre;
  private double spread;
  private double allowance;

  Bracket(RewardChain chain, Account account) {
    this.chain = chain;
    this.account = account;
    this.clock = chain.clock().amounts();
    this.amounts = account.amounts();
    measure();
  }

  Account account() {
    return account;
  }

  Estimate estimate() {
    return new Estimate((low + high) / 2, (high - low) / 2 + 2 * ROUNDING * high);
  }

  boolean meets(Accuracy accuracy) {
    return estimate().error() <= accuracy.allowed(low);
  }

  /** Tells whether a better potential would gain little, since other errors prevail. */
  boolean isExhausted(Accuracy accuracy) {
    return spread <= Math.max(allowance / 4, 0.8 * accuracy.allowed(centre));
  }

  /**
   * Returns what rounding may have changed in each state, if that alone spoils the accuracy. It is
   * charged at its worst, though it may be large only in states that are rare.
   */
  @Nullable Account spoilingSlack(Accuracy accuracy) {
    boolean spoils = !meets(accuracy) && spread + allowance < accuracy.allowed(centre);
    return spoils && slack.length > 0 ? new Account(slack, 0) : null;
  }

  /** Narrows the enclosure, given a bound on the long-run average of the slack. */
  void chargeSlack(double average) {
    double radius = spread + allowance + 1.01 * average;
    narrow(centre - radius, centre + radius);
  }

  /** Returns half the distance between the least and the greatest term. */
  double spread() {
    return spread;
  }

  /** Returns the value around which {@link #residual} is taken. */
  double centre() {
    return centre;
  }

  /** Returns the right side of the Poisson equation that is left to solve. */
  double[] residual() {
    double[] residual = new double[clock.length];
    for (int state = 0; state < amounts.length; state++) {
      residual[state] = amounts[state] - centre * clock[state];
    }
    return residual;
  }

  /** Takes in another enclosure; one that is not a number is ignored. */
  void narrow(double least, double greatest) {
    if (least <= greatest) {
      low = Math.max(low, least);
      high = Math.min(high, greatest);
    }
  }

  /** Returns the most that the chain's doubt can change an average, given a potential's span. */
  double doubtfulShare(double span, double average) {
    return chain.doubt() * (span + account.perDoubt() + average * chain.clock().perDoubt());
  }

  /** Adds the drift of a potential to the amounts. */
  void fold(double[] potential) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : potential) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    if (!Double.isFinite(greatest - least)) {
      return;
    }
    potentialSpan += greatest - least;
    if (slack.length == 0) {
      slack = new double[clock.length];
      amounts = account.isEmpty() ? new double[clock.length] : amounts.clone();
      for (int state = 0; state < slack.length; state++) {
        slack[state] = chain.noise() * amounts[state];
      }
    }
    for (int state = 0; state < clock.length; state++) {
      foldRow(state, potential);
    }
    measure();
  }

  private void foldRow(int state, double[] potential) {
    Chain moves = chain.moves();
    double drift = 0;
    double size = 0;
    for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
      double term = moves.weights[edge] * (potential[moves.targets[edge]] - potential[state]);
      drift += term;
      size += Math.abs(term);
    }
    amounts[state] += drift;
    double relative = (moves.end(state) - moves.begin(state) + 3) * ROUNDING + chain.noise();
    slack[state] += relative * size + ROUNDING * Math.abs(amounts[state]);
  }

  private void measure() {
    double least = account.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    double greatest = account.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    double loosest = 0;
    for (int state = 0; state < amounts.length; state++) {
      double term = amounts[state] / clock[state];
      least = Math.min(least, term);
      greatest = Math.max(greatest, term);
      loosest = slack.length == 0 ? 0 : Math.max(loosest, slack[state] / clock[state]);
    }
    double size = Math.max(-least, greatest);
    centre = (least + greatest) / 2;
    spread = (greatest - least) / 2;
    allowance =
        1.01 * doubtfulShare(potentialSpan, size) + (2 * chain.noise() + 8 * ROUNDING) * size;
    chargeSlack(loosest);
  }
}
