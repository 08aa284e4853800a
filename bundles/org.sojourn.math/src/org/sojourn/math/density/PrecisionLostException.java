package org.sojourn.math.density;

/** Rounding has cost more than was allowed; the work must be redone at a higher precision. */
public final class PrecisionLostException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
