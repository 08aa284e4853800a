package org.sojourn.request;

import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.Problem;

/** The wording of a model's problems, the same in every front end. */
public final class Problems {
  private Problems() {}

  /** Returns {@code file:line:column: message}, with "warning:" before the message of one. */
  public static String describe(Problem problem) {
    String kind = problem.severity() == Problem.Severity.WARNING ? "warning: " : "";
    return problem.location() + ": " + kind + problem.message();
  }

  /** Returns the error that an engine met in a reachable state. */
  public static Problem of(ModelFault fault) {
    return new Problem(
        Problem.Severity.ERROR, fault.location(), "fault", String.valueOf(fault.getMessage()));
  }
}
