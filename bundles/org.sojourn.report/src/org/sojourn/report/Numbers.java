package org.sojourn.report;

import org.sojourn.analysis.Estimate;

/** The spelling of numbers that may be infinite. */
final class Numbers {
  static final String INFINITY = "inf";

  private Numbers() {}

  /** Tells a value that is known to be infinite from one that has overflowed. */
  static boolean isExactlyInfinite(Estimate estimate) {
    return estimate.value() == Double.POSITIVE_INFINITY && estimate.error() == 0;
  }

  static String allDigits(double number) {
    return Double.toString(number).replace("Infinity", INFINITY);
  }
}
