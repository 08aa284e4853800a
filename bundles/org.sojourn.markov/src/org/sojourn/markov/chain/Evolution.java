package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.analysis.Estimate;

/**
 * Expected values over time in a continuous-time chain: by {@link Uniformization}, or by {@link
 * Squaring} where the chain is small and too stiff for that.
 *
 * <p>Guarantee: each estimate is a proven enclosure, also where it misses the accuracy asked.
 */
public final class Evolution {
  private static final int MOST_STEPS = 20_000_000;
  private static final double WORK_WORTH_THREADS = 1e7;

  final Chain moves;
  final double[] start;
  final Horizon horizon;

  /** A little above every state's total rate, so that the uniformized chain is not periodic. */
  final double rate;

  private final double noise;

  /** Takes the rates, the first probabilities, and a bound on the relative error of both. */
  public Evolution(Chain moves, double[] start, double noise, Horizon horizon) {
    this.moves = moves;
    this.start = start;
    this.noise = noise + 4 * ROUNDING;
    this.horizon = horizon;
    double fastest = 0;
    for (int state = 0; state < moves.size(); state++) {
      fastest = Math.max(fastest, moves.total(state));
    }
    this.rate = fastest > 0 ? 1.02 * fastest : 1 / Math.max(1, horizon.last());
  }

  /** Returns for each function of the state its estimates at the times. */
  public List<List<Estimate>> expected(List<double[]> functions, Accuracy accuracy, Crew crew) {
    double perStep = moves.edges() + 4.0 * moves.size() + 20;
    double squaring = Squaring.cost(this);
    int steps = (int) Math.min(MOST_STEPS, squaring / perStep / Math.max(1, functions.size()));
    List<List<Estimate>> all = new ArrayList<>(Collections.nCopies(functions.size(), List.of()));
    crew.run(
        functions.size(),
        Math.min(steps, rate * horizon.last()) * perStep > WORK_WORTH_THREADS,
        index ->
            all.set(
                index, new Uniformization(this, functions.get(index)).run(accuracy, steps, crew)));
    if (Double.isFinite(squaring) && !meet(all, accuracy)) {
      List<List<Estimate>> squared = new Squaring(this, functions).run(crew);
      for (int index = 0; index < squared.size(); index++) {
        all.set(index, better(all.get(index), squared.get(index)));
      }
    }
    return all;
  }

  /**
   * Bounds what the noise in the rates does to the mean of a function by this time. The paths keep
   * their law within a distance that grows only with the root of the number of jumps (by Girsanov's
   * theorem and Pinsker's inequality).
   */
  double inputError(double time, double span, double magnitude) {
    return noise * (span * Math.sqrt(rate * time) + 2 * magnitude);
  }

  private static boolean meet(List<List<Estimate>> all, Accuracy accuracy) {
    for (List<Estimate> estimates : all) {
      for (Estimate estimate : estimates) {
        if (!(estimate.error() <= accuracy.allowed(estimate.value()))) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Estimate> better(List<Estimate> these, List<Estimate> those) {
    List<Estimate> better = new ArrayList<>();
    for (Estimate one : these) {
      Estimate other = those.get(better.size());
      better.add(other.error() < one.error() ? other : one);
    }
    return better;
  }
}
