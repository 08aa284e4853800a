package org.sojourn.math.renewal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How a delay acts on Legendre coefficients. Delaying by part of a cell leaves some of a polynomial
 * in its cell and moves the rest to the next; both projections are polynomials in the delay, so a
 * kernel acts through its moments alone.
 */
final class CellBasis {
  private static final Map<Integer, CellBasis> BASES = new ConcurrentHashMap<>();

  private final int order;

  /** For each moment, the matrix into the same cell and the one into the next. */
  private final double[][][] matrices;

  private CellBasis(int order) {
    this.order = order;
    this.matrices = new double[2 * order][2][order * order];
    Legendre rule = Legendre.rule(4 * order - 2);
    double[] basis = new double[2 * order];
    for (int node = 0; node < rule.size(); node++) {
      double delay = rule.node(node);
      Legendre.evaluate(delay, basis);
      double[][] parts = {overlap(delay, 1, -delay), overlap(0, delay, 1 - delay)};
      for (int moment = 0; moment < basis.length; moment++) {
        double weight = (2 * moment + 1) * rule.weight(node) * basis[moment];
        for (int entry = 0; entry < order * order; entry++) {
          matrices[moment][0][entry] += weight * parts[0][entry];
          matrices[moment][1][entry] += weight * parts[1][entry];
        }
      }
    }
  }

  static CellBasis of(int order) {
    return BASES.computeIfAbsent(order, CellBasis::new);
  }

  /** Projects each basis polynomial, read at {@code x + shift}, for x in an interval. */
  private double[] overlap(double from, double to, double shift) {
    Legendre rule = Legendre.rule(2 * order - 2);
    double[] matrix = new double[order * order];
    double[] outer = new double[order];
    double[] inner = new double[order];
    for (int node = 0; node < rule.size(); node++) {
      double x = from + (to - from) * rule.node(node);
      Legendre.evaluate(x, outer);
      Legendre.evaluate(x + shift, inner);
      for (int row = 0; row < order; row++) {
        double weight = (2 * row + 1) * (to - from) * rule.weight(node) * outer[row];
        for (int column = 0; column < order; column++) {
          matrix[row * order + column] += weight * inner[column];
        }
      }
    }
    return matrix;
  }

  /** Returns the matrices, one after the other, for the run's cells and one more. */
  double[] blocks(Moments run) {
    int area = order * order;
    double[] blocks = new double[(run.cells() + 1) * area];
    for (int cell = 0; cell < run.cells(); cell++) {
      for (int moment = 0; moment < matrices.length; moment++) {
        double weight = run.get(cell, moment);
        double[] same = matrices[moment][0];
        double[] next = matrices[moment][1];
        for (int entry = 0; entry < area; entry++) {
          blocks[cell * area + entry] += weight * same[entry];
          blocks[(cell + 1) * area + entry] += weight * next[entry];
        }
      }
    }
    return blocks;
  }
}
