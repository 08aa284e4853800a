package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.analysis.system.Outcome;

/** Expected numbers of steps. */
public final class Tally {
  private record Entry(Outcome outcome, double count) {}

  private final List<Entry> entries = new ArrayList<>(2);

  Tally() {}

  void add(Outcome outcome, double count) {
    entries.add(new Entry(outcome, count));
  }

  void add(Tally other, double times) {
    other.entries.forEach(entry -> add(entry.outcome, entry.count * times));
  }

  /** Returns the expected sum of a value of each step. */
  public double sum(ToDoubleFunction<Outcome> value) {
    double sum = 0;
    for (Entry entry : entries) {
      sum += entry.count * value.applyAsDouble(entry.outcome);
    }
    return sum;
  }
}
