package org.sojourn.markov.chain;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Estimate;

/**
 * Expected long-run averages of any finite chain: those of each closed class, weighted by the
 * probability of entering it.
 *
 * <p>Guarantee: each estimate is a proven enclosure, also where it misses the accuracy asked.
 */
public final class LongRun {
  private LongRun() {}

  /** Returns the average of each account after the clock, per unit of the clock. */
  public static List<Estimate> averages(
      RewardChain chain, ClosedClasses classes, double[] start, Accuracy accuracy, Crew crew) {
    int[] positions = new int[chain.moves().size()];
    int[][] members = classes.members(positions);
    if (classes.count() == 1) {
      return within(chain.part(members[0], positions), accuracy, crew);
    }
    int accounts = chain.accounts().size() - 1;
    double[][] worths = new double[accounts][classes.count()];
    double[] absolute = new double[accounts];
    double[] relative = new double[accounts];
    Accuracy share = accuracy.times(0.25);
    for (int number = 0; number < classes.count(); number++) {
      List<Estimate> averages = within(chain.part(members[number], positions), share, crew);
      for (int account = 0; account < accounts; account++) {
        Estimate average = averages.get(account);
        worths[account][number] = average.value();
        // An error is charged in proportion to the value where that is within the accuracy.
        if (average.error() < share.relative() * average.value()) {
          relative[account] = Math.max(relative[account], average.error() / average.value());
        } else {
          absolute[account] = Math.max(absolute[account], average.error());
        }
      }
    }
    List<Estimate> mixed = new ArrayList<>();
    for (Estimate mean : new Passage(chain, classes, start, crew).expectedWorth(worths, share)) {
      int account = mixed.size();
      double inherited = absolute[account] + relative[account] * (mean.value() + mean.error());
      mixed.add(new Estimate(mean.value(), mean.error() + inherited));
    }
    return mixed;
  }

  private static List<Estimate> within(RewardChain closed, Accuracy accuracy, Crew crew) {
    List<Account> accounts = closed.accounts();
    return new Unichain(closed, crew).averages(accounts.subList(1, accounts.size()), accuracy);
  }
}
