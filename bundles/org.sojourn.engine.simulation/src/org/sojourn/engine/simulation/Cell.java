package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.system.Delay;

/**
 * A stretch of a density as a Chebyshev series, which doubles can evaluate without cancellation.
 *
 * <p>Method: interpolation of precise values, with bisection until the last coefficients carry a
 * mass below 1e-13. Stretches with a mass below 1e-19 are left out.
 *
 * @param from counts, like {@code to}, from the lower end of the piece
 */
record Cell(Delay.Piece piece, double from, double to, double[] series) {
  private static final int NODES = 16;
  private static final double TOLERANCE = 1e-13;
  private static final double NEGLIGIBLE_MASS = 1e-19;

  /** Returns the cells of a piece, in rising order. */
  static List<Cell> cover(Delay.Piece piece) {
    Expolynomial density = new Expolynomial(piece.terms());
    BigFraction upper = piece.upper();
    double end =
        upper == null
            ? density.reach()
            : Math.min(density.reach(), upper.subtract(piece.lower()).doubleValue());
    if (density.isConstant()) {
      return List.of(new Cell(piece, 0, end, new double[] {density.at(BigDecimal.ONE)}));
    }
    // A fast term lives at one end, where the nodes of a wide cell would miss it.
    TreeSet<Double> breaks = new TreeSet<>(List.of(end));
    for (double y = 2 / density.fastestRate(); y < end / 2; y *= 2) {
      breaks.add(y);
      if (end < density.reach()) {
        breaks.add(end - y);
      }
    }
    List<Cell> cells = new ArrayList<>();
    double from = 0;
    for (double to : breaks) {
      refine(piece, density, from, to, cells);
      from = to;
    }
    return cells;
  }

  private static void refine(
      Delay.Piece piece, Expolynomial density, double from, double to, List<Cell> cells) {
    double[] series = interpolate(density, from, to);
    double neglected = Math.abs(series[NODES - 1]) + Math.abs(series[NODES - 2]);
    double middle = (from + to) / 2;
    if (neglected * (to - from) > TOLERANCE && from < middle && middle < to) {
      refine(piece, density, from, middle, cells);
      refine(piece, density, middle, to, cells);
    } else if (Arrays.stream(series).map(Math::abs).sum() * (to - from) > NEGLIGIBLE_MASS) {
      cells.add(new Cell(piece, from, to, series));
    }
  }

  private static double[] interpolate(Expolynomial density, double from, double to) {
    double[] series = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double angle = Math.PI * (node + 0.5) / NODES;
      double offset = (to - from) * (1 + Math.cos(angle)) / 2;
      double value = density.at(new BigDecimal(from).add(new BigDecimal(offset)));
      for (int k = 0; k < NODES; k++) {
        series[k] += value * Math.cos(k * angle) * (k == 0 ? 1 : 2) / NODES;
      }
    }
    return series;
  }

  /** Returns the density at this share of the way through the cell, by Clenshaw's recurrence. */
  double at(double share) {
    double x = 2 * share - 1;
    double next = 0;
    double afterNext = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double current = series[k] + 2 * x * next - afterNext;
      afterNext = next;
      next = current;
    }
    return series[0] + x * next - afterNext;
  }

  /** Bounds the derivative of {@link #at}, by Markov's inequality. */
  double steepest() {
    double bound = 0;
    for (int k = 1; k < series.length; k++) {
      bound += 2 * Math.abs(series[k]) * k * k;
    }
    return bound;
  }

  double mass() {
    double mean = 0;
    for (int k = 0; k < series.length; k += 2) {
      mean += series[k] / (1 - k * k);
    }
    return mean * (to - from);
  }
}
