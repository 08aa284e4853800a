package org.sojourn.math.density;

/** A polynomial would have more coefficients than is sensible to compute with. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
