package org.sojourn.compiler;

/** What was asked does not fit the model: an unknown constant, say, or a malformed reward. */
public final class InvalidRequestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidRequestException(String message) {
    super(message);
  }
}
