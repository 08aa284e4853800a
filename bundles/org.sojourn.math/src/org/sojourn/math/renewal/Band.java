package org.sojourn.math.renewal;

import java.util.Arrays;

/**
 * A stretch of a kernel, applied by plain sums over the cells before the current one. Where a
 * kernel is a polynomial of low degree, most entries of its matrices are zero, and they are left
 * out.
 */
final class Band {
  /** An entry this much smaller than the largest of its matrix is a rounding error. */
  private static final double NOISE = 8e-16;

  private final int source;
  private final int target;

  /** For each coefficient of the result, where its entries apply, counted from the current cell. */
  private final int[][] offsets;

  private final double[][] entries;

  /**
   * Takes {@code count} matrices of {@code blocks} from number {@code first}, which has this lag.
   */
  Band(int source, int target, int lag, double[] blocks, int first, int count, int order) {
    this.source = source;
    this.target = target;
    this.offsets = new int[order][count * order];
    this.entries = new double[order][count * order];
    int[] used = new int[order];
    for (int block = 0; block < count; block++) {
      int start = (first + block) * order * order;
      double largest = 0;
      for (int entry = 0; entry < order * order; entry++) {
        largest = Math.max(largest, Math.abs(blocks[start + entry]));
      }
      for (int row = 0; row < order; row++) {
        for (int column = 0; column < order; column++) {
          double entry = blocks[start + row * order + column];
          if (Math.abs(entry) > NOISE * (2 * row + 1) * largest) {
            offsets[row][used[row]] = column - (lag + block) * order;
            entries[row][used[row]++] = entry;
          }
        }
      }
    }
    Arrays.setAll(offsets, row -> Arrays.copyOf(offsets[row], used[row]));
    Arrays.setAll(entries, row -> Arrays.copyOf(entries[row], used[row]));
  }

  /** Returns the number of products for each cell. */
  int cost() {
    return Arrays.stream(entries).mapToInt(row -> row.length).sum();
  }

  /** Adds the band's part of one cell of its target. */
  void gather(double[][] channels, int cell) {
    int at = cell * entries.length;
    for (int row = 0; row < entries.length; row++) {
      channels[target][at + row] += dot(entries[row], offsets[row], channels[source], at);
    }
  }

  private static double dot(double[] row, int[] offsets, double[] past, int at) {
    // Two sums do not wait for each other, and the compiler may not split one by itself.
    double first = 0;
    double second = 0;
    int i = 0;
    for (; i < row.length - 1 && at + offsets[i + 1] >= 0; i += 2) {
      first += row[i] * past[at + offsets[i]];
      second += row[i + 1] * past[at + offsets[i + 1]];
    }
    if (i < row.length && at + offsets[i] >= 0) {
      first += row[i] * past[at + offsets[i]];
    }
    return first + second;
  }
}
