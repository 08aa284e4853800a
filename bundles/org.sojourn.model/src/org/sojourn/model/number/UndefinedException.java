package org.sojourn.model.number;

/**
 * A computation with no usable result. The message is a predicate such as "divides by zero", and
 * whoever catches it puts the subject in front.
 */
public final class UndefinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Gives the predicate. */
  public UndefinedException(String predicate) {
    super(predicate);
  }

  /** Returns the whole sentence. */
  public String about(String subject) {
    return subject + " " + getMessage();
  }
}
