package org.sojourn.engine.restricted;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;
import static org.sojourn.markov.graph.TimerKinds.NONE;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.chain.Account;
import org.sojourn.markov.chain.Chain;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.RewardChain;
import org.sojourn.markov.graph.Columns;
import org.sojourn.markov.graph.StateGraph;
import org.sojourn.markov.query.Method.Regenerations;

/**
 * The chain of regenerations, and what accrues between them. A row with a general timer comes from
 * uniformization and holds probabilities; any other keeps its rates.
 *
 * <p>Guarantee: only positive numbers are added, so each is within the chain's relative noise, but
 * for the long and unlikely runs that were dropped, which its doubt bounds.
 */
final class EmbeddedChain {
  private static final double WORK_WORTH_THREADS = 20_000;

  private final Subordination chains;
  private final StateGraph graph;
  private final double neglect;
  private final Crew crew;
  private final int accounts;
  private final StepCounts[] counts;
  private final int[] numbers;
  private final Row[] rows;

  private record Row(
      int[] targets, double[] weights, double[] accrued, double noise, double lost) {}

  EmbeddedChain(Subordination chains, double neglect, Crew crew) {
    this.chains = chains;
    this.graph = chains.graph;
    this.neglect = neglect;
    this.crew = crew;
    accounts = graph.rates().size();
    counts = new StepCounts[chains.system.timers().size()];
    numbers = new int[graph.size()];
    rows = new Row[chains.regenerations.length];
  }

  Regenerations build() {
    double work = 0;
    for (int number = 0; number < rows.length; number++) {
      numbers[chains.regenerations[number]] = number;
      int timer = chains.timer(chains.regenerations[number]);
      if (timer != NONE && counts[timer] == null) {
        counts[timer] = new StepCounts(chains, timer, neglect, crew);
      }
      work += timer == NONE ? 0 : counts[timer].last();
    }
    int hands = work > WORK_WORTH_THREADS ? Math.min(crew.size(), rows.length) : 1;
    crew.run(hands, true, hand -> new Hand().fill(hand, hands));
    Chain.Builder moves = new Chain.Builder();
    Columns amounts = new Columns(accounts);
    double noise = 0;
    double doubt = 0;
    for (int number = 0; number < rows.length; number++) {
      Row row = rows[number];
      for (int entry = 0; entry < row.targets.length; entry++) {
        moves.addUnlessLoop(row.targets[entry], row.weights[entry]);
      }
      moves.endRow();
      amounts.set(number, row.accrued, 0);
      noise = Math.max(noise, row.noise);
      doubt = Math.max(doubt, row.lost / row.accrued[0]);
    }
    List<Account> all = new ArrayList<>();
    for (double[] column : amounts.finish(rows.length)) {
      all.add(new Account(column, mostInOneStep(all.size())));
    }
    return new Regenerations(
        new RewardChain(moves.build(), all, Math.expm1(noise + graph.noise()), doubt),
        chains.regenerations);
  }

  private double mostInOneStep(int account) {
    double most = 0;
    for (int state = 0; state < graph.size(); state++) {
      if (chains.timer(state) != NONE) {
        double during = at(graph.rates().get(account), state) / counts[chains.timer(state)].rate();
        most = Math.max(most, during + at(graph.expiries().get(account), state));
      }
    }
    return most;
  }

  private static double at(double[] column, int state) {
    return column.length == 0 ? 0 : column[state];
  }

  /** One thread's share of the rows. */
  private final class Hand {
    private final Walk walk = new Walk(chains, crew);
    private final SparseVector timeSpent = new SparseVector(graph.size());
    private final SparseVector atExpiry = new SparseVector(graph.size());
    private final SparseVector next = new SparseVector(graph.size());

    void fill(int first, int stride) {
      for (int number = first; number < rows.length; number += stride) {
        int state = chains.regenerations[number];
        timeSpent.clear();
        atExpiry.clear();
        if (chains.timer(state) == NONE) {
          timeSpent.add(state, 1);
          rows[number] = row(0, 0);
        } else {
          rows[number] = period(state, counts[chains.timer(state)]);
        }
      }
    }

    private Row period(int state, StepCounts law) {
      walk.begin(state, law.rate());
      double lost = law.lost();
      int step = 0;
      for (; step <= law.last() && walk.now().size() > 0; step++) {
        SparseVector now = walk.now();
        double stay = law.moreThan(step) / law.rate();
        for (int entry = 0; entry < now.size(); entry++) {
          timeSpent.add(now.state(entry), stay * now.value(entry));
          atExpiry.add(now.state(entry), law.exactly(step) * now.value(entry));
        }
        lost += law.moreThan(step) * walk.step(neglect / law.moreThan(step));
      }
      double perStep = graph.noise() + (chains.greatestInflow + 5) * ROUNDING;
      // Whatever is lost could have gone on for all the steps.
      return row(law.noise() + step * perStep, (lost + neglect) * (law.last() + 2));
    }

    private Row row(double noise, double lost) {
      next.clear();
      next.addProduct(timeSpent, chains.exits);
      next.addProduct(atExpiry, chains.expiries);
      int[] targets = new int[next.size()];
      double[] weights = new double[next.size()];
      for (int entry = 0; entry < targets.length; entry++) {
        targets[entry] = numbers[next.state(entry)];
        weights[entry] = next.value(entry);
      }
      double[] accrued = new double[accounts];
      for (int account = 0; account < accounts; account++) {
        accrued[account] =
            timeSpent.dot(graph.rates().get(account)) + atExpiry.dot(graph.expiries().get(account));
      }
      return new Row(
          targets, weights, accrued, noise + (2 * timeSpent.size() + 2) * ROUNDING, lost);
    }
  }
}
