package org.sojourn.analysis;

/** How it is known that the true value lies within the stated error; the surest way first. */
public enum Guarantee {
  /** Proven, with an allowance for rounding. */
  BOUND,
  /** From refinement, on the safe side. */
  ESTIMATE,
  /** A 99% confidence interval. */
  CONFIDENCE
}
