package org.sojourn.engine.simulation;

import java.util.stream.Stream;
import org.sojourn.analysis.Estimate;

/** The count, mean, variance and extremes of a sample, updated without cancellation. */
final class Moments {
  private long count;
  private double mean;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  static Moments[] array(int length) {
    return Stream.generate(Moments::new).limit(length).toArray(Moments[]::new);
  }

  static void addEach(Moments[] all, double[] values) {
    for (int i = 0; i < values.length; i++) {
      all[i].add(values[i]);
    }
  }

  static void mergeEach(Moments[] all, Moments[] others) {
    for (int i = 0; i < all.length; i++) {
      all[i].merge(others[i]);
    }
  }

  void add(double value) {
    double step = value - mean;
    mean += step / (double) ++count;
    squares += step * (value - mean);
    widen(value);
  }

  /** Counts the value toward the extremes alone. */
  void widen(double value) {
    if (value < least) {
      least = value;
    }
    if (value > greatest) {
      greatest = value;
    }
  }

  void merge(Moments other) {
    if (other.count > 0) {
      double step = other.mean - mean;
      double share = (double) other.count / (double) (count + other.count);
      squares += other.squares + step * step * (double) count * share;
      mean += step * share;
      count += other.count;
    }
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
  }

  long count() {
    return count;
  }

  double mean() {
    return mean;
  }

  double variance() {
    return count < 2 ? 0 : squares / (double) (count - 1);
  }

  double range() {
    return rangeWith(this);
  }

  /** Returns the distance between the extremes of both samples together. */
  double rangeWith(Moments other) {
    return Math.max(0, Math.max(greatest, other.greatest) - Math.min(least, other.least));
  }

  double magnitude() {
    return least > greatest ? 0 : Math.max(Math.abs(least), Math.abs(greatest));
  }

  /** Estimates the expectation; the arguments are as for {@link Confidence}. */
  Estimate estimate(double possibleRange, double effort) {
    double error =
        Confidence.halfWidth(effort * (double) count, variance(), range(), possibleRange);
    return new Estimate(mean, error + Confidence.ROUNDING * magnitude());
  }
}
