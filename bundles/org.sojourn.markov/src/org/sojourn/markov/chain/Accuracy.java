package org.sojourn.markov.chain;

/** The error that a value may have: the greater of an absolute and a relative one. */
public record Accuracy(double absolute, double relative) {
  /** The relative error of one rounding. */
  public static final double ROUNDING = 0x1p-53;

  /** Returns the accuracy as users ask it: absolute for values up to 1, relative above. */
  public static Accuracy of(double error) {
    return new Accuracy(error, error);
  }

  /** Returns the error allowed in this value. */
  public double allowed(double value) {
    return Math.max(absolute, relative * Math.abs(value));
  }

  Accuracy times(double factor) {
    return new Accuracy(absolute * factor, relative * factor);
  }
}
