package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;
import static org.sojourn.markov.chain.ClosedClasses.PASSING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.Estimate;

/**
 * What accrues before a chain enters a closed class. Each entry is turned into a fresh start, so by
 * the renewal reward theorem an expected total is the ratio of two long-run averages.
 *
 * <p>Guarantee: that of {@link Unichain}, however rare the entry is.
 */
public final class Passage {
  private final RewardChain chain;
  private final int[] classOf;
  private final int[] passing;
  private final double[] start;
  private final Crew crew;

  /** Takes the probability of each first state. */
  public Passage(RewardChain chain, ClosedClasses classes, double[] start, Crew crew) {
    this.chain = chain;
    this.classOf = classes.classOf();
    this.passing = IntStream.range(0, classOf.length).filter(s -> classOf[s] == PASSING).toArray();
    this.start = start;
    this.crew = crew;
  }

  /** Returns the expected total of each account of the chain, the clock first. */
  public List<Estimate> totals(Accuracy accuracy) {
    List<Account> accounts = new ArrayList<>();
    for (Account account : chain.accounts()) {
      accounts.add(account.select(passing, 1));
    }
    return totals(accounts, accuracy);
  }

  /** Returns the expected worth of the class entered, for each way to value the classes. */
  List<Estimate> expectedWorth(double[][] worths, Accuracy accuracy) {
    List<Account> accounts = new ArrayList<>();
    for (double[] worth : worths) {
      accounts.add(onEntry(worth));
    }
    List<Estimate> later = totals(accounts, accuracy);
    List<Estimate> expected = new ArrayList<>();
    for (int index = 0; index < worths.length; index++) {
      Sum sum = new Sum();
      sum.add(later.get(index).value());
      for (int state = 0; state < start.length; state++) {
        sum.add(classOf[state] == PASSING ? 0 : start[state] * worths[index][classOf[state]]);
      }
      double rounding = (chain.noise() + 4 * ROUNDING) * sum.value();
      expected.add(new Estimate(sum.value(), later.get(index).error() + rounding));
    }
    return expected;
  }

  private List<Estimate> totals(List<Account> accounts, Accuracy accuracy) {
    Sum mass = new Sum();
    for (int state : passing) {
      mass.add(start[state]);
    }
    if (mass.value() == 0) {
      return accounts.stream().map(account -> new Estimate(0, 0)).toList();
    }
    RewardChain renewed = renewed();
    Unichain solver = new Unichain(renewed, crew);
    double relative = accuracy.relative() / 3;
    Estimate entries =
        solver.averages(renewed.accounts().subList(1, 2), new Accuracy(0, relative)).get(0);
    double fewest = entries.value() - entries.error();
    List<Estimate> totals = new ArrayList<>();
    Accuracy scaled = new Accuracy(accuracy.absolute() * entries.value() / 3, relative);
    for (Estimate average : solver.averages(accounts, scaled)) {
      double ratio = average.value() / entries.value();
      double error = (average.error() + ratio * entries.error()) / fewest;
      error += (chain.noise() + 8 * ROUNDING) * (ratio + error);
      boolean known = fewest > 0 && Double.isFinite(error);
      totals.add(
          known
              ? new Estimate(mass.value() * ratio, mass.value() * error)
              : new Estimate(0, Double.POSITIVE_INFINITY));
    }
    return totals;
  }

  /** The passing states, then one that stands for all classes and leads to the first states. */
  private RewardChain renewed() {
    Chain moves = chain.moves();
    int[] positions = new int[classOf.length];
    for (int position = 0; position < passing.length; position++) {
      positions[passing[position]] = position;
    }
    Chain.Builder rows = new Chain.Builder();
    for (int state : passing) {
      for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
        int target = moves.target(edge);
        rows.add(
            classOf[target] == PASSING ? positions[target] : passing.length, moves.weight(edge));
      }
      rows.endRow();
    }
    Account clock = chain.clock().select(passing, 1);
    for (int state : passing) {
      if (start[state] > 0) {
        rows.add(positions[state], start[state]);
        // A pause about as long as the first stay keeps the chain well scaled.
        double stay = chain.clock().amounts()[state] / Math.max(1, moves.total(state));
        clock.amounts()[passing.length] += start[state] * stay;
      }
    }
    rows.endRow();
    double[] ones = new double[classOf.length];
    Arrays.fill(ones, 1);
    double noise = chain.noise() + (moves.greatestDegree() + 1) * ROUNDING;
    return new RewardChain(rows.build(), List.of(clock, onEntry(ones)), noise, chain.doubt());
  }

  private Account onEntry(double[] worth) {
    Chain moves = chain.moves();
    double greatest = Arrays.stream(worth).max().orElse(0);
    double[] amounts = new double[greatest == 0 ? 0 : passing.length + 1];
    for (int position = 0; position + 1 < amounts.length; position++) {
      int state = passing[position];
      for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
        int entered = classOf[moves.target(edge)];
        amounts[position] += entered == PASSING ? 0 : moves.weight(edge) * worth[entered];
      }
    }
    return new Account(amounts, greatest);
  }
}
