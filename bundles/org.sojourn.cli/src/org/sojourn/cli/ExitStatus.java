package org.sojourn.cli;

/** The statuses that scripts rely on. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int FAULTY_MODEL = 1;
  static final int FAULTY_CALL = 2;
  static final int NO_ANSWER = 3;

  private ExitStatus() {}
}
