package org.sojourn.engine.restricted;

import org.sojourn.markov.chain.Chain;

/** A vector over all states that costs only as much as the entries that were touched. */
final class SparseVector {
  private final double[] values;
  private final boolean[] touched;
  private final int[] states;
  private int size;

  SparseVector(int length) {
    values = new double[length];
    touched = new boolean[length];
    states = new int[length];
  }

  int size() {
    return size;
  }

  int state(int entry) {
    return states[entry];
  }

  double value(int entry) {
    return values[states[entry]];
  }

  void add(int state, double amount) {
    if (!touched[state]) {
      touched[state] = true;
      states[size++] = state;
    }
    values[state] += amount;
  }

  /** Adds a multiple of a row. */
  void add(Chain chain, int row, double factor) {
    for (int edge = chain.begin(row), end = chain.end(row); edge < end; edge++) {
      add(chain.target(edge), factor * chain.weight(edge));
    }
  }

  /** Adds the product of a vector and a matrix. */
  void addProduct(SparseVector vector, Chain chain) {
    for (int entry = 0; entry < vector.size; entry++) {
      add(chain, vector.state(entry), vector.value(entry));
    }
  }

  /** Takes an empty array for zeros. */
  double dot(double[] dense) {
    double sum = 0;
    for (int entry = 0; entry < size && dense.length > 0; entry++) {
      sum += value(entry) * dense[states[entry]];
    }
    return sum;
  }

  void clear() {
    while (size > 0) {
      values[states[--size]] = 0;
      touched[states[size]] = false;
    }
  }
}
