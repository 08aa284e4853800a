package org.sojourn.compiler;

import java.util.List;

/** The model or its file is at fault. */
public final class InvalidModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem[] problems;

  InvalidModelException(List<Problem> problems) {
    super(problems.get(0).location() + ": " + problems.get(0).message());
    this.problems = problems.toArray(new Problem[0]);
  }

  /** Returns the errors, of which there is at least one, and then any warnings. */
  public List<Problem> problems() {
    return List.of(problems);
  }
}
