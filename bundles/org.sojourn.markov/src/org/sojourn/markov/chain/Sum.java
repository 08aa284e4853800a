package org.sojourn.markov.chain;

/** Kahan's sum: for terms of one sign it is within two roundings, however many there are. */
public final class Sum {
  private double sum;
  private double excess;

  /** Returns the sum of the products of two vectors, over the length of the second. */
  public static double dot(double[] left, double[] right) {
    Sum sum = new Sum();
    for (int i = 0; i < right.length; i++) {
      sum.add(left[i] * right[i]);
    }
    return sum.value();
  }

  /** Adds a term. */
  public void add(double term) {
    double corrected = term - excess;
    double next = sum + corrected;
    excess = (next - sum) - corrected;
    sum = next;
  }

  /** Returns the sum so far. */
  public double value() {
    return sum;
  }
}
