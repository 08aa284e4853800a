package org.sojourn.model.number;

import org.sojourn.model.finding.Limits;

/** Turns numbers into machine values, and throws {@link UndefinedException} if one does not fit. */
public final class Quantities {
  /** Doubles keep their precision within this power of ten, with room for engines to add them. */
  private static final int LARGEST_DECADE = 300;

  private Quantities() {}

  /** Returns the value of a constant, which may be infinite. */
  public static Real parameter(Real value) {
    if (!value.isInfinite() && Math.abs(value.decade()) > Limits.DIGITS) {
      throw refusal(value, "beyond the limit of 1e-%1$s to 1e%1$s".formatted(Limits.DIGITS));
    }
    return value;
  }

  /** Returns a whole number of either sign. */
  public static int whole(Real value) {
    if (Math.abs(finite(value)) > Integer.MAX_VALUE) {
      throw refusal(value, "beyond the limit of " + Integer.MAX_VALUE);
    }
    if (!value.isWhole()) {
      throw refusal(value, "not a whole number");
    }
    return (int) Math.rint(value.toDouble());
  }

  /** Returns a number of tokens. */
  public static int count(Real value) {
    return whole(notNegative(value));
  }

  /** Returns the tokens from which an inhibitor arc holds; infinity is more than any place has. */
  public static long threshold(Real value) {
    return notNegative(value).isInfinite() ? Long.MAX_VALUE : count(value);
  }

  /** Returns a rate, a weight or a time: not negative, and never zero by mere underflow. */
  public static double magnitude(Real value) {
    double result = finite(notNegative(value));
    if (value.decade() < -LARGEST_DECADE) {
      throw refusal(value, "below the limit of 1e-" + LARGEST_DECADE);
    }
    return result;
  }

  /** Tells whether a double that is not zero lies safely within the limits of this class. */
  public static boolean isModerate(double value) {
    return Math.abs(value) > 1e-299 && Math.abs(value) < 1e299;
  }

  /** Returns the value of a reward. */
  public static double finite(Real value) {
    if (value.isInfinite()) {
      throw refusal(value, "not finite");
    }
    if (value.decade() >= LARGEST_DECADE) {
      throw refusal(value, "beyond the limit of 1e" + LARGEST_DECADE);
    }
    return value.toDouble();
  }

  private static Real notNegative(Real value) {
    if (value.signum() < 0) {
      throw refusal(value, "negative");
    }
    return value;
  }

  private static UndefinedException refusal(Real value, String reason) {
    return new UndefinedException("is " + value + ", which is " + reason);
  }
}
