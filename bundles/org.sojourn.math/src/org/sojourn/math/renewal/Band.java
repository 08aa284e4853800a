package org.sojourn.math.renewal;

/** A short stretch of a kernel, applied by plain sums over the cells before the current one. */
final class Band {
  private final int source;
  private final int target;
  private final int lastLag;

  /** One row for each coefficient of the result, with the longest lag first. */
  private final double[][] rows;

  /**
   * Takes {@code count} matrices of {@code blocks} from number {@code first}, which has this lag.
   */
  Band(int source, int target, int lag, double[] blocks, int first, int count, int order) {
    this.source = source;
    this.target = target;
    this.lastLag = lag + count - 1;
    this.rows = new double[order][count * order];
    for (int block = 0; block < count; block++) {
      for (int row = 0; row < order; row++) {
        int from = ((first + block) * order + row) * order;
        System.arraycopy(blocks, from, rows[row], (count - 1 - block) * order, order);
      }
    }
  }

  /** Adds the band's part of one cell of its target. */
  void gather(double[][] channels, int cell) {
    int order = rows.length;
    int offset = (cell - lastLag) * order;
    double[] past = channels[source];
    for (int row = 0; row < order; row++) {
      channels[target][cell * order + row] += dot(rows[row], past, offset);
    }
  }

  private static double dot(double[] row, double[] past, int offset) {
    // Four sums do not wait for each other, and the compiler may not split one by itself.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = Math.max(0, -offset);
    for (; i < row.length - 3; i += 4) {
      first += row[i] * past[offset + i];
      second += row[i + 1] * past[offset + i + 1];
      third += row[i + 2] * past[offset + i + 2];
      fourth += row[i + 3] * past[offset + i + 3];
    }
    for (; i < row.length; i++) {
      first += row[i] * past[offset + i];
    }
    return first + second + third + fourth;
  }
}
