package org.sojourn.engine.markov.chain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Estimate;

/**
 * Long-run averages of a chain with one closed class. Iteration suits wide chains and elimination
 * suits narrow or stiff ones, so the two take turns with growing budgets of operations.
 *
 * <p>Guarantee: each estimate is a proven enclosure, also where it misses the accuracy asked.
 */
final class Unichain {
  private static final int FIRST_STEPS = 150;
  private static final int MOST_STEPS = 1 << 24;
  private static final int MOST_IDLE_ROUNDS = 3;
  private static final int EDGES_WORTH_THREADS = 100_000;
  private static final double ALWAYS_AFFORDABLE = 1e7;
  private static final long LAST_RESORT = 4_000_000_000L;
  private static final long BYTES_PER_ITERATED_STATE = 80;

  private final RewardChain chain;
  private final Crew crew;
  private final DirectMethod direct;
  private @Nullable Sweeps sweeps;

  Unichain(RewardChain chain, Crew crew) {
    this.chain = chain;
    this.crew = crew;
    this.direct = new DirectMethod(chain, crew);
    Chain moves = chain.moves();
    double reach = moves.reach();
    double affordable = ALWAYS_AFFORDABLE + 2.0 * FIRST_STEPS * moves.edges();
    if (moves.size() * reach * reach <= affordable) {
      direct.advance((long) (4 * affordable));
    }
  }

  /** Returns the average of each account per unit of the clock. */
  List<Estimate> averages(List<Account> accounts, Accuracy accuracy) {
    long room = Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_ITERATED_STATE;
    long atOnce = Math.max(1, Math.min(crew.size(), room / chain.moves().size()));
    List<Estimate> averages = new ArrayList<>();
    List<Bracket> group = new ArrayList<>();
    int open = 0;
    for (Account account : accounts) {
      Bracket bracket = new Bracket(chain, account);
      group.add(bracket);
      open += bracket.meets(accuracy) ? 0 : 1;
      if (open == atOnce || averages.size() + group.size() == accounts.size()) {
        narrow(group, accuracy);
        for (Bracket done : group) {
          averages.add(done.estimate());
        }
        group.clear();
        open = 0;
      }
    }
    return averages;
  }

  private void narrow(List<Bracket> brackets, Accuracy accuracy) {
    int steps = FIRST_STEPS;
    int idle = 0;
    List<Bracket> open = unfinished(brackets, accuracy);
    for (int round = 0; !open.isEmpty() && !direct.isReady() && crew.proceed(); round++) {
      double gain = iterate(open, accuracy, steps, round);
      open = unfinished(open, accuracy);
      idle = gain < 0.5 ? 0 : idle + 1;
      if (idle >= MOST_IDLE_ROUNDS && direct.isHopeless()) {
        break;
      }
      if (!open.isEmpty() && !(gain < 1e-4)) {
        direct.advance(2L * steps * chain.moves().edges());
        steps = Math.min(2 * steps, MOST_STEPS);
      }
    }
    for (Bracket bracket : brackets) {
      if (!bracket.meets(accuracy) && crew.proceed()) {
        direct.advance(LAST_RESORT);
      }
      direct.narrow(bracket, accuracy);
    }
  }

  private static List<Bracket> unfinished(List<Bracket> brackets, Accuracy accuracy) {
    List<Bracket> open = new ArrayList<>();
    for (Bracket bracket : brackets) {
      if (!bracket.meets(accuracy) && !bracket.isExhausted()) {
        open.add(bracket);
      }
    }
    return open;
  }

  /** Returns the factor by which the spread has shrunk, in the bracket that gained least. */
  private double iterate(List<Bracket> open, Accuracy accuracy, int steps, int round) {
    Sweeps shared = sweeps != null ? sweeps : new Sweeps(chain);
    sweeps = shared;
    double[] gains = new double[open.size()];
    crew.run(
        open.size(),
        chain.moves().edges() > EDGES_WORTH_THREADS,
        index -> {
          Bracket bracket = open.get(index);
          double before = bracket.spread();
          new Krylov(shared, bracket, round).improve(accuracy, steps, crew);
          gains[index] = bracket.spread() / before;
        });
    double least = 0;
    for (double gain : gains) {
      least = Math.max(least, gain);
    }
    return least;
  }
}
