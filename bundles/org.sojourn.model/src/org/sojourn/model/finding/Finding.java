package org.sojourn.model.finding;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Something wrong or doubtful about an element of a model. */
public record Finding(Code code, EObject element, String message) {
  /** Tells whether any of the findings is more than a warning. */
  public static boolean anyError(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.code().isError());
  }
}
