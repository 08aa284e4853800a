package org.sojourn.compiler;

import java.io.Serializable;
import org.sojourn.analysis.system.Location;

/**
 * Something wrong or doubtful in a model.
 *
 * @param code names the kind of problem, and stays the same when the wording changes
 * @param message gives the cause and no place
 */
public record Problem(Severity severity, Location location, String code, String message)
    implements Serializable {
  /** Whether the model can be analysed in spite of a problem. */
  public enum Severity {
    ERROR,
    WARNING
  }
}
