package org.sojourn.model.finding;

import org.eclipse.emf.ecore.EObject;

/** Ends a check at an error that makes the rest of it pointless. */
public final class FindingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  /** Blames {@code element}. */
  public FindingException(Code code, EObject element, String message) {
    super(message);
    this.finding = new Finding(code, element, message);
  }

  /** Returns the error. */
  public Finding finding() {
    return finding;
  }
}
