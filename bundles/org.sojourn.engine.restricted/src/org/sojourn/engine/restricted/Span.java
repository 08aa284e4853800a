package org.sojourn.engine.restricted;

import java.util.Arrays;
import org.sojourn.math.curve.Segment;

/**
 * The ticks from {@code from} up to {@code to}, with Chebyshev's nodes for interpolation on them.
 *
 * <p>Guarantee: an estimate. The error of a fit is taken to be twice its last three coefficients.
 */
record Span(long from, long to) {
  static final int NODES = 16;

  private static final int TELLTALE_COEFFICIENTS = 3;
  private static final double NOISE = 4e-16;

  /** The Chebyshev polynomial of each degree at each node, and in rising powers. */
  private static final double[][] AT_NODES = new double[NODES][NODES];

  private static final double[][] IN_POWERS = new double[NODES][NODES];

  static {
    for (int degree = 0; degree < NODES; degree++) {
      for (int node = 0; node < NODES; node++) {
        int angle = degree * (2 * node + 1) % (4 * NODES);
        AT_NODES[degree][node] = Math.cos(Math.PI * angle / (2 * NODES));
      }
      IN_POWERS[degree][degree] = 1;
      for (int power = 0; degree > 1 && power <= degree; power++) {
        double raised = power == 0 ? 0 : 2 * IN_POWERS[degree - 1][power - 1];
        IN_POWERS[degree][power] = raised - IN_POWERS[degree - 2][power];
      }
    }
  }

  long width() {
    return to - from;
  }

  long centre() {
    return from + (width() + 1) / 2;
  }

  /** Returns how many ticks a node lies after the first. */
  double offset(int node) {
    return (centre() - from) * (1 + AT_NODES[1][node]);
  }

  /** Returns the polynomial through the values at the nodes, each within {@code error}. */
  Segment fit(double[] values, double error) {
    double[] series = new double[NODES];
    double peak = 0;
    for (int degree = 0; degree < NODES; degree++) {
      for (int node = 0; node < NODES; node++) {
        series[degree] += values[node] * AT_NODES[degree][node];
      }
      series[degree] *= (degree == 0 ? 1.0 : 2.0) / NODES;
      peak = Math.max(peak, Math.abs(values[degree]));
    }
    double[] powers = new double[NODES];
    double total = 3 * error + 8 * NOISE * peak;
    int length = 0;
    for (int degree = 0; degree < NODES; degree++) {
      boolean isNoise = Math.abs(series[degree]) <= NOISE * peak;
      if (isNoise || degree >= NODES - TELLTALE_COEFFICIENTS) {
        total += 2 * Math.abs(series[degree]);
      }
      for (int power = 0; !isNoise && power <= degree; power++) {
        powers[power] += series[degree] * IN_POWERS[degree][power];
        total += NOISE * Math.abs(series[degree] * IN_POWERS[degree][power]);
        length = degree + 1;
      }
    }
    return new Segment(
        from, to, centre(), (double) (centre() - from), Arrays.copyOf(powers, length), total);
  }
}
