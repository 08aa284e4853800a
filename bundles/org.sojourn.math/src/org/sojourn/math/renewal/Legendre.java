package org.sojourn.math.renewal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Legendre's polynomials on [0, 1], and the Gauss rule on their zeros. */
final class Legendre {
  private static final int NEWTON_STEPS = 6;
  private static final Map<Integer, Legendre> RULES = new ConcurrentHashMap<>();

  private final double[] nodes;
  private final double[] weights;

  private Legendre(int count) {
    nodes = new double[count];
    weights = new double[count];
    double[] values = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
      double slope = 1;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        evaluate((x + 1) / 2, values);
        slope = count * (x * values[count] - values[count - 1]) / (x * x - 1);
        x -= values[count] / slope;
      }
      nodes[i] = (x + 1) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** Returns the rule that is exact up to this degree. */
  static Legendre rule(int degree) {
    return RULES.computeIfAbsent(degree / 2 + 1, Legendre::new);
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  double weight(int index) {
    return weights[index];
  }

  /** Fills {@code values} with the polynomials of rising degree at x. */
  static void evaluate(double x, double[] values) {
    double y = 2 * x - 1;
    double before = 0;
    double current = 1;
    for (int n = 0; n < values.length; n++) {
      values[n] = current;
      double next = y * current + n / (n + 1.0) * (y * current - before);
      before = current;
      current = next;
    }
  }
}
