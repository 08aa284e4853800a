package org.sojourn.math.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A Markov chain that surely ends, factored by the state elimination of Grassmann, Taksar and
 * Heyman (Operations Research 33(5), 1985), cheapest state first.
 *
 * <p>Guarantee: nothing is subtracted, so each result has a small relative error however stiff or
 * periodic the chain is. A state's chance to repeat is taken as what its other moves leave.
 */
public final class AbsorbingChain {
  private final int size;
  private final SparseRow[] rows;
  private final double[] exits;

  /** For each state, the rows that have or had an entry in its column. */
  private final int[][] sources;

  private final int[] sourceCounts;
  private final int[] liveSources;
  private final boolean[] eliminated;
  private final List<Pivot> pivots = new ArrayList<>();

  /** A state at its elimination: the moves into it and out of it, and its chance to leave. */
  private record Pivot(int state, SparseRow into, SparseRow out, double leaving) {}

  /**
   * Factors the chain.
   *
   * @param moves the probabilities from each state to the others
   * @param ends tells of each state whether it ends the chain; the moves of such a state are
   *     ignored
   * @param poll runs often, and may throw to end the work
   */
  public AbsorbingChain(SparseRow[] moves, boolean[] ends, Runnable poll) {
    size = moves.length;
    rows = new SparseRow[size];
    exits = new double[size];
    sources = new int[size][0];
    sourceCounts = new int[size];
    liveSources = new int[size];
    eliminated = ends.clone();
    for (int state = 0; state < size; state++) {
      rows[state] = ends[state] ? SparseRow.EMPTY : withoutEnds(state, moves[state]);
    }
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int state = 0; state < size; state++) {
      queue.add(key(state));
    }
    while (!queue.isEmpty()) {
      long key = queue.remove();
      int state = (int) key;
      if (eliminated[state]) {
        continue;
      }
      if (key(state) > key) {
        queue.add(key(state));
      } else {
        poll.run();
        eliminate(state);
      }
    }
  }

  /** Orders by Markowitz's bound on the fill, then by number. */
  private long key(int state) {
    long fill = Math.min(Integer.MAX_VALUE, (long) liveSources[state] * rows[state].size());
    return fill << Integer.SIZE | state;
  }

  private SparseRow withoutEnds(int state, SparseRow row) {
    int[] columns = new int[row.size()];
    double[] values = new double[row.size()];
    int count = 0;
    for (int entry = 0; entry < row.size(); entry++) {
      int column = row.column(entry);
      if (eliminated[column]) {
        exits[state] += row.value(entry);
      } else if (column != state) {
        columns[count] = column;
        values[count++] = row.value(entry);
        link(state, column);
      }
    }
    return new SparseRow(Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  private void link(int source, int column) {
    if (sourceCounts[column] == sources[column].length) {
      sources[column] = Arrays.copyOf(sources[column], 2 * sourceCounts[column] + 2);
    }
    sources[column][sourceCounts[column]++] = source;
    liveSources[column]++;
  }

  private void eliminate(int state) {
    eliminated[state] = true;
    SparseRow out = rows[state];
    double leaving = exits[state];
    for (int entry = 0; entry < out.size(); entry++) {
      leaving += out.value(entry);
      liveSources[out.column(entry)]--;
    }
    int[] from = new int[liveSources[state]];
    double[] shares = new double[from.length];
    int count = 0;
    for (int i = 0; i < sourceCounts[state]; i++) {
      int source = sources[state][i];
      if (!eliminated[source]) {
        double share = rows[source].at(state) / leaving;
        rows[source] = bypass(source, state, share);
        exits[source] += share * exits[state];
        from[count] = source;
        shares[count++] = share;
      }
    }
    sources[state] = new int[0];
    pivots.add(new Pivot(state, new SparseRow(from, shares), out, leaving));
  }

  /** Returns the row of {@code source} with its move to {@code state} carried on from there. */
  private SparseRow bypass(int source, int state, double share) {
    SparseRow own = rows[source];
    SparseRow onward = rows[state];
    int[] columns = new int[own.size() + onward.size()];
    double[] values = new double[columns.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < own.size() || j < onward.size()) {
      int left = i < own.size() ? own.column(i) : size;
      int right = j < onward.size() ? onward.column(j) : size;
      int column = Math.min(left, right);
      double value = left == column ? own.value(i++) : 0;
      value += right == column ? share * onward.value(j++) : 0;
      if (column != state && column != source) {
        if (left != column) {
          link(source, column);
        }
        columns[count] = column;
        values[count++] = value;
      }
    }
    return new SparseRow(Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  /** Returns, for each first state, the expected sum of {@code perVisit} until the end. */
  public double[] accumulated(double[] perVisit) {
    double[] carried = perVisit.clone();
    for (Pivot pivot : pivots) {
      for (int entry = 0; entry < pivot.into.size(); entry++) {
        carried[pivot.into.column(entry)] += pivot.into.value(entry) * carried[pivot.state];
      }
    }
    double[] sums = new double[size];
    for (int index = pivots.size() - 1; index >= 0; index--) {
      Pivot pivot = pivots.get(index);
      sums[pivot.state] = (carried[pivot.state] + dot(pivot.out, sums)) / pivot.leaving;
    }
    return sums;
  }

  /** Returns the expected visits to each state that does not end the chain, from {@code start}. */
  public double[] visits(double[] start) {
    double[] carried = start.clone();
    for (Pivot pivot : pivots) {
      carried[pivot.state] /= pivot.leaving;
      for (int entry = 0; entry < pivot.out.size(); entry++) {
        carried[pivot.out.column(entry)] += pivot.out.value(entry) * carried[pivot.state];
      }
    }
    double[] visits = new double[size];
    for (int index = pivots.size() - 1; index >= 0; index--) {
      Pivot pivot = pivots.get(index);
      visits[pivot.state] = carried[pivot.state] + dot(pivot.into, visits);
    }
    return visits;
  }

  private static double dot(SparseRow row, double[] vector) {
    double sum = 0;
    for (int entry = 0; entry < row.size(); entry++) {
      sum += row.value(entry) * vector[row.column(entry)];
    }
    return sum;
  }
}
