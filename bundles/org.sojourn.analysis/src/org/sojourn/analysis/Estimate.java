package org.sojourn.analysis;

/** A number whose true value lies within {@code error} of {@code value}. */
public record Estimate(double value, double error) {
  /** Returns the error as accuracy is asked: absolute for values up to 1, relative above. */
  public double scaledError() {
    double scaled = error / Math.max(1, Math.abs(value));
    return Double.isFinite(value) && scaled >= 0 ? scaled : Double.POSITIVE_INFINITY;
  }
}
