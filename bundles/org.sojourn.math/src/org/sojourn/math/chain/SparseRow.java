package org.sojourn.math.chain;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/** An immutable row of a sparse matrix, with its columns in rising order. */
public final class SparseRow {
  /** The row with no entry. */
  public static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);

  private final int[] columns;
  private final double[] values;

  SparseRow(int[] columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  /** Returns the row with these entries. */
  public static SparseRow of(SortedMap<Integer, Double> entries) {
    int[] columns = new int[entries.size()];
    double[] values = new double[entries.size()];
    int index = 0;
    for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
      columns[index] = entry.getKey();
      values[index++] = entry.getValue();
    }
    return new SparseRow(columns, values);
  }

  /** Returns the number of entries. */
  public int size() {
    return columns.length;
  }

  /** Returns the column of an entry. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the value of an entry. */
  public double value(int entry) {
    return values[entry];
  }

  /** Returns the columns that have an entry. */
  public int[] columns() {
    return columns.clone();
  }

  double at(int column) {
    int entry = Arrays.binarySearch(columns, column);
    return entry < 0 ? 0 : values[entry];
  }
}
