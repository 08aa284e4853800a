package org.sojourn.markov.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One number for each account and state. An account takes no memory while it is all zero. */
public final class Columns {
  private final double[][] columns;

  /** Starts with zeros. */
  public Columns(int accounts) {
    columns = new double[accounts][0];
  }

  /** Sets the accounts of a state to the values from {@code at} on. */
  public void set(int state, double[] values, int at) {
    for (int account = 0; account < columns.length; account++) {
      if (values[at + account] != 0) {
        if (state >= columns[account].length) {
          columns[account] = Arrays.copyOf(columns[account], state + state / 2 + 16);
        }
        columns[account][state] = values[at + account];
      }
    }
  }

  /** Returns for each account an array with so many states, or an empty one if it is all zero. */
  public List<double[]> finish(int states) {
    List<double[]> finished = new ArrayList<>();
    for (int account = 0; account < columns.length; account++) {
      if (columns[account].length > 0) {
        columns[account] = Arrays.copyOf(columns[account], states);
      }
      finished.add(columns[account]);
    }
    return finished;
  }
}
