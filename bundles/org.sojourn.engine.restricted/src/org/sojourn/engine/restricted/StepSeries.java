package org.sojourn.engine.restricted;

import java.util.Arrays;
import org.sojourn.markov.chain.Poisson;

/** A number for each uniformized step of a period, zero outside the steps that were set. */
final class StepSeries {
  private double[] values = {};
  private int first;
  private int end;

  /** Takes the steps in rising order. */
  void set(int step, double value) {
    first = values.length == 0 ? step : first;
    if (step - first >= values.length) {
      values = Arrays.copyOf(values, 2 * (step - first) + 8);
    }
    values[step - first] = value;
    end = step + 1;
  }

  /** Returns the expected value at a time, from the law of the steps by then. */
  double mean(Poisson steps) {
    double sum = 0;
    int last = Math.min(end - 1, steps.last());
    for (int step = Math.max(first, steps.first()); step <= last; step++) {
      sum += steps.at(step) * values[step - first];
    }
    return sum;
  }
}
