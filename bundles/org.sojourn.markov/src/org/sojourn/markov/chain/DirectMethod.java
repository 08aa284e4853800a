package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import org.jspecify.annotations.Nullable;

/**
 * Long-run averages from an {@link Elimination}.
 *
 * <p>Guarantee: the stationary measure has the entrywise relative error of O'Cinneide (Numerische
 * Mathematik 65, 1993), however stiff the chain. Weight that is doubtful or has underflowed is
 * charged with the longest mean way back to the root. If that is not enough, the factors refine the
 * {@link Bracket}.
 */
final class DirectMethod {
  private static final double UNDERFLOW = 1e-300;
  private static final int MOST_ROOTS = 3;
  private static final int MOST_REFINEMENTS = 4;
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  private final RewardChain chain;
  private final Crew crew;
  private @Nullable Elimination elimination;
  private @Nullable Solution solution;
  private boolean hopeless;
  private int roots = 1;

  private record Solution(
      Factors factors, double[] measure, double cycle, double longestReturn, double error) {}

  DirectMethod(RewardChain chain, Crew crew) {
    this.chain = chain;
    this.crew = crew;
    this.hopeless = !Elimination.fits(chain.moves().size(), chain.moves().edges());
  }

  boolean isReady() {
    return solution != null;
  }

  boolean isHopeless() {
    return hopeless;
  }

  /** Spends about so many operations on the elimination. */
  void advance(long operations) {
    if (hopeless || isReady()) {
      return;
    }
    Elimination running =
        elimination != null ? elimination : new Elimination(chain.moves(), Elimination.ANY_ROOT);
    Factors factors = running.advance(operations, crew);
    solution = factors == null ? null : solve(factors);
    hopeless = factors == null && running.isHopeless();
    elimination = hopeless || isReady() ? null : running;
  }

  /** Narrows the bracket until it meets the accuracy, or as far as the factors allow. */
  void narrow(Bracket bracket, Accuracy accuracy) {
    Solution current = solution;
    if (current == null) {
      return;
    }
    enclose(bracket, current);
    while (!bracket.meets(accuracy) && roots < MOST_ROOTS) {
      int busiest = current.factors.busiest(chain.moves());
      Factors factors =
          busiest == current.factors.root()
              ? null
              : new Elimination(chain.moves(), busiest).advance(UNLIMITED, crew);
      roots = factors == null ? MOST_ROOTS : roots + 1;
      current = factors == null ? current : solve(factors);
      solution = current;
      enclose(bracket, current);
    }
    for (int round = 0; round < MOST_REFINEMENTS && !bracket.meets(accuracy); round++) {
      double[] residual = bracket.residual();
      double average = Sum.dot(current.measure, residual) / current.cycle;
      for (int state = 0; state < residual.length; state++) {
        residual[state] -= average * chain.clock().amounts()[state];
      }
      bracket.fold(current.factors.untilRoot(residual));
    }
  }

  private Solution solve(Factors factors) {
    double[] clock = chain.clock().amounts();
    double[] measure = factors.stationary();
    double longest = 0;
    for (double time : factors.untilRoot(clock)) {
      longest = Math.max(longest, time);
    }
    double entrywise = factors.rounding() + clock.length * (chain.noise() + ROUNDING);
    double error = Math.expm1(2 * (entrywise + chain.noise() + 4 * ROUNDING));
    return new Solution(factors, measure, Sum.dot(measure, clock), longest, error);
  }

  private void enclose(Bracket bracket, Solution from) {
    double[] amounts = bracket.account().amounts();
    double[] clock = chain.clock().amounts();
    double greatest = 0;
    double underflow = 0;
    for (int state = 0; state < amounts.length; state++) {
      greatest = Math.max(greatest, amounts[state] / clock[state]);
      underflow = Math.max(underflow, UNDERFLOW / clock[state]);
    }
    double average = Sum.dot(from.measure, amounts) / from.cycle;
    double span = 2 * greatest * from.longestReturn * (1 + from.error);
    double error =
        average * from.error + bracket.doubtfulShare(span, average) + underflow * (span + greatest);
    if (Double.isFinite(from.cycle + error)) {
      bracket.narrow(average - error, average + error);
    }
  }
}
