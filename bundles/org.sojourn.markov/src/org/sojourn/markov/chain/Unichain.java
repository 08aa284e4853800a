package org.sojourn.markov.chain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Estimate;

/**
 * Long-run averages of a chain with one closed class. Sweeps suit wide chains, aggregation stiff
 * ones and elimination narrow ones, so they take turns with growing budgets while none does well.
 *
 * <p>Guarantee: each estimate is a proven enclosure, also where it misses the accuracy asked.
 */
final class Unichain {
  private static final int FIRST_STEPS = 150;
  private static final int MOST_STEPS = 1 << 24;
  private static final int MOST_IDLE_ROUNDS = 6;
  private static final double GOOD_GAIN = 1e-2;
  private static final int SWEEPS_PER_CYCLE = 4;
  private static final int EDGES_WORTH_THREADS = 100_000;
  private static final double ALWAYS_AFFORDABLE = 1e7;
  private static final long LAST_RESORT = 4_000_000_000L;
  private static final long BYTES_PER_ITERATED_STATE = 80;

  private final RewardChain chain;
  private final Crew crew;
  private final DirectMethod direct;
  private @Nullable Preconditioned system;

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
          averages.add(finish(done, accuracy));
        }
        group.clear();
        open = 0;
      }
    }
    return averages;
  }

  private Estimate finish(Bracket bracket, Accuracy accuracy) {
    weighSlack(bracket, accuracy);
    if (!bracket.meets(accuracy) && !direct.isReady() && crew.proceed()) {
      direct.advance(LAST_RESORT);
      direct.narrow(bracket, accuracy);
    }
    return bracket.estimate();
  }

  /** The rounding in one average is itself an average, of which a rough bound will do. */
  private void weighSlack(Bracket bracket, Accuracy accuracy) {
    Account slack = bracket.spoilingSlack(accuracy);
    if (slack != null) {
      Bracket rough = new Bracket(chain, slack);
      narrow(List.of(rough), new Accuracy(accuracy.allowed(bracket.centre()) / 20, 0.2));
      bracket.chargeSlack(rough.estimate().value() + rough.estimate().error());
    }
  }

  private void narrow(List<Bracket> brackets, Accuracy accuracy) {
    int steps = FIRST_STEPS;
    int idle = 0;
    List<Bracket> open = unfinished(brackets, accuracy);
    for (int round = 0; !open.isEmpty() && !direct.isReady() && crew.proceed(); round++) {
      Preconditioned current = system != null ? system : new Sweeps(chain);
      double gain = iterate(current, open, accuracy, steps, round);
      open = unfinished(open, accuracy);
      idle = gain < 0.5 ? 0 : idle + 1;
      if (idle >= MOST_IDLE_ROUNDS && direct.isHopeless()) {
        break;
      }
      system = current;
      if (!open.isEmpty() && !(gain < GOOD_GAIN)) {
        if (current instanceof Sweeps) {
          system = new Multilevel(chain, crew);
        } else {
          system = null;
          direct.advance(4L * steps * chain.moves().edges());
          steps = Math.min(2 * steps, MOST_STEPS);
        }
      }
    }
    for (Bracket bracket : brackets) {
      direct.narrow(bracket, accuracy);
    }
  }

  private static List<Bracket> unfinished(List<Bracket> brackets, Accuracy accuracy) {
    List<Bracket> open = new ArrayList<>();
    for (Bracket bracket : brackets) {
      if (!bracket.meets(accuracy) && !bracket.isExhausted(accuracy)) {
        open.add(bracket);
      }
    }
    return open;
  }

  /** Returns the factor by which the spread has shrunk, in the bracket that gained least. */
  private double iterate(
      Preconditioned shared, List<Bracket> open, Accuracy accuracy, int sweeps, int round) {
    int steps = shared instanceof Sweeps ? sweeps : sweeps / SWEEPS_PER_CYCLE;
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
