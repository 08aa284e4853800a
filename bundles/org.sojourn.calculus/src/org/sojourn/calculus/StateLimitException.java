package org.sojourn.calculus;

/** The system has more discrete states than may be visited. */
final class StateLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
