package org.sojourn.markov.chain;

import java.util.Arrays;

/**
 * Weighted edges between numbered states, as compressed sparse rows. A row may name a target twice,
 * and lists its edges to earlier states first.
 */
public final class Chain {
  private final int size;
  final int[] rowStarts;
  final int[] laterStarts;
  final int[] targets;
  final double[] weights;

  private Chain(Builder built) {
    size = built.rows;
    rowStarts = built.rowStarts;
    laterStarts = built.laterStarts;
    targets = built.targets;
    weights = built.weights;
  }

  /** Returns the number of states. */
  public int size() {
    return size;
  }

  /** Returns the number of edges. */
  public int edges() {
    return rowStarts[size];
  }

  /** Returns the first edge of a state. */
  public int begin(int state) {
    return rowStarts[state];
  }

  /** Returns the edge after the last of a state. */
  public int end(int state) {
    return rowStarts[state + 1];
  }

  /** Returns the state that an edge leads to. */
  public int target(int edge) {
    return targets[edge];
  }

  /** Returns the rate or probability of an edge. */
  public double weight(int edge) {
    return weights[edge];
  }

  /** Returns the sum of the weights out of a state. */
  public double total(int state) {
    double total = 0;
    for (int edge = begin(state); edge < end(state); edge++) {
      total += weights[edge];
    }
    return total;
  }

  /** Returns the most edges that one state has. */
  public int greatestDegree() {
    int degree = 0;
    for (int state = 0; state < size; state++) {
      degree = Math.max(degree, end(state) - begin(state));
    }
    return degree;
  }

  /** Returns how far ahead in the numbering an edge may lead. */
  int reach() {
    int reach = 0;
    for (int state = 0; state < size; state++) {
      for (int edge = laterStarts[state]; edge < end(state); edge++) {
        reach = Math.max(reach, targets[edge] - state);
      }
    }
    return reach;
  }

  /** Takes the rows in order. The chain shares its arrays, so it is built only once. */
  public static final class Builder {
    private int[] rowStarts = new int[16];
    private int[] laterStarts = new int[16];
    private int[] targets = new int[16];
    private double[] weights = new double[16];
    private int rows;
    private int edges;
    private int later;

    /** Adds an edge to the current row. */
    public void add(int target, double weight) {
      if (edges == targets.length) {
        int capacity = Math.addExact(edges, edges / 2);
        targets = Arrays.copyOf(targets, capacity);
        weights = Arrays.copyOf(weights, capacity);
      }
      int slot = edges++;
      if (target < rows) {
        targets[slot] = targets[later];
        weights[slot] = weights[later];
        slot = later++;
      }
      targets[slot] = target;
      weights[slot] = weight;
    }

    /** Adds an edge to the current row, unless it leads back to that row's own state. */
    public void addUnlessLoop(int target, double weight) {
      if (target != rows) {
        add(target, weight);
      }
    }

    /** Goes on to the next row. */
    public void endRow() {
      if (rows + 1 == rowStarts.length) {
        rowStarts = Arrays.copyOf(rowStarts, rows + rows / 2);
        laterStarts = Arrays.copyOf(laterStarts, rowStarts.length);
      }
      laterStarts[rows++] = later;
      rowStarts[rows] = edges;
      later = edges;
    }

    /** Returns the number of edges so far. */
    public int edges() {
      return edges;
    }

    /** Returns the chain of the rows that were ended. */
    public Chain build() {
      return new Chain(this);
    }
  }
}
