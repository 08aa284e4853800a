package org.sojourn.markov.chain;

/**
 * The Poisson probabilities that matter, built outward from the mode as by Fox and Glynn
 * (Communications of the ACM 31(4), 1988).
 *
 * <p>Precondition: the mean is below 1e9, and what may be neglected is above 1e-280.
 *
 * <p>Guarantee: each weight is within the relative error {@link #noise}. The counts left out weigh
 * less than was allowed, even if each is weighted by its distance from those that are kept.
 */
public final class Poisson {
  private final int first;
  private final double[] weights;

  /** Leaves out at most the mass {@code neglect}. */
  public Poisson(double mean, double neglect) {
    int mode = (int) mean;
    int low = mode;
    for (double weight = 1; low > 0 && tail(weight, low / mean) > neglect / 4; low--) {
      weight *= low / mean;
    }
    int high = mode;
    for (double weight = 1; tail(weight, mean / (high + 1)) > neglect / 4; high++) {
      weight *= mean / (high + 1);
    }
    first = low;
    weights = new double[high - low + 1];
    weights[mode - low] = 1;
    for (int count = mode; count > low; count--) {
      weights[count - 1 - low] = weights[count - low] * (count / mean);
    }
    for (int count = mode; count < high; count++) {
      weights[count + 1 - low] = weights[count - low] * (mean / (count + 1));
    }
    Sum total = new Sum();
    for (double weight : weights) {
      total.add(weight);
    }
    for (int index = 0; index < weights.length; index++) {
      weights[index] /= total.value();
    }
  }

  /** Returns the least count that is kept. */
  public int first() {
    return first;
  }

  /** Returns the greatest count that is kept. */
  public int last() {
    return first + weights.length - 1;
  }

  /** Returns the probability of a count that is kept. */
  public double at(int count) {
    return weights[count - first];
  }

  /** Bounds the relative error of each weight, that of a mean rounded three times included. */
  public double noise() {
    return (5.0 * weights.length + 4) * Accuracy.ROUNDING;
  }

  /** Bounds the sum of distance times weight, over weights that fall at least by {@code ratio}. */
  private static double tail(double weight, double ratio) {
    return ratio >= 1 ? Double.POSITIVE_INFINITY : weight * ratio / ((1 - ratio) * (1 - ratio));
  }
}
