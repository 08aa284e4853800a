package org.sojourn.math.zone;

/** A time does not fit into the range of ticks. */
public final class TickOverflowException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
