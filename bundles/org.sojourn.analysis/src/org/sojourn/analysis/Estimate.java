package org.sojourn.analysis;

/** A number whose true value lies within {@code error} of {@code value}. */
public record Estimate(double value, double error) {
  Estimate plus(Estimate other) {
    return rounded(value + other.value, error + other.error);
  }

  Estimate times(Estimate other) {
    double spread = Math.abs(value) * other.error + error * (Math.abs(other.value) + other.error);
    return rounded(value * other.value, spread);
  }

  Estimate negated() {
    return new Estimate(-value, error);
  }

  private static Estimate rounded(double value, double error) {
    return new Estimate(value, error + Math.ulp(value) + 4 * Math.ulp(error));
  }

  /** Returns the error as accuracy is asked: absolute for values up to 1, relative above. */
  public double scaledError() {
    double scaled = error / Math.max(1, Math.abs(value));
    return Double.isFinite(value) && scaled >= 0 ? scaled : Double.POSITIVE_INFINITY;
  }
}
