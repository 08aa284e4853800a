package org.sojourn.analysis;

import org.jspecify.annotations.Nullable;

/**
 * There is no answer within the limits: no engine applies, or time, memory or accuracy ran out. The
 * message, which may have several lines, names the cause and what to try.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Result partial;

  /** Gives up with nothing to show. */
  public LimitException(String message) {
    this(message, null);
  }

  /** Gives up with a result whose errors hold, but exceed what was asked. */
  public LimitException(String message, @Nullable Result partial) {
    super(message);
    this.partial = partial;
  }

  /** Returns the best result reached, if any. Its values and errors are finite. */
  public @Nullable Result partial() {
    return partial;
  }
}
