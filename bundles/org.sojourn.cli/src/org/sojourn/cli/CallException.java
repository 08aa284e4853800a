package org.sojourn.cli;

/** The command cannot be carried out as it was typed. */
final class CallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CallException(String message) {
    super(message);
  }
}
