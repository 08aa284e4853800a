package org.sojourn.markov.graph;

import java.util.List;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;

/**
 * What accrues in states and at firings. Account 0 is the clock: time, or with {@code embedded} the
 * number of firings. Each average has two more, its gains and its losses, so that none is negative.
 */
public record Bookkeeping(List<Measure.Average> averages, boolean embedded) {
  /** Returns the number of accounts. */
  public int accounts() {
    return 1 + 2 * averages.size();
  }

  /** Adds what accrues per unit of time in a state where something fires sooner or later. */
  void whileIn(State state, double[] into, int at) {
    if (!embedded) {
      forEverIn(state, into, at);
    }
  }

  /** Adds what accrues per unit of time in a state where nothing fires. */
  void forEverIn(State state, double[] into, int at) {
    into[at] += 1;
    for (int index = 0; index < averages.size(); index++) {
      if (averages.get(index) instanceof Measure.Mean mean) {
        book(mean.function().valueIn(state), into, at + 1 + 2 * index);
      }
    }
  }

  /** Adds what accrues at a firing, times {@code weight}. */
  void onFiring(Outcome firing, double weight, double[] into, int at) {
    into[at] += embedded ? weight : 0;
    for (int index = 0; index < averages.size(); index++) {
      Measure.Average average = averages.get(index);
      if (average instanceof Measure.Throughput throughput) {
        into[at + 1 + 2 * index] += firing.fired().get(throughput.timer()) ? weight : 0;
      } else if (embedded && average instanceof Measure.Mean mean) {
        book(weight * mean.function().valueIn(firing.next()), into, at + 1 + 2 * index);
      }
    }
  }

  private static void book(double amount, double[] into, int gains) {
    into[amount < 0 ? gains + 1 : gains] += Math.abs(amount);
  }
}
