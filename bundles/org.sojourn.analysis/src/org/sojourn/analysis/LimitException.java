package org.sojourn.analysis;

import org.jspecify.annotations.Nullable;

/**
 * There is no answer within the limits: no engine applies, or time, memory or accuracy ran out. The
 * message, which may have several lines, names the cause and what to try.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Result partial;

  private final boolean conclusive;

  /** Gives up with nothing to show. */
  public LimitException(String message) {
    this(message, null);
  }

  /** Gives up with a result whose errors hold, but exceed what was asked. */
  public LimitException(String message, @Nullable Result partial) {
    this(message, partial, false);
  }

  private LimitException(String message, @Nullable Result partial, boolean conclusive) {
    super(message);
    this.partial = partial;
    this.conclusive = conclusive;
  }

  /** Gives up because the query has no finite answer, so that no other engine need try. */
  public static LimitException conclusive(String message) {
    return new LimitException(message, null, true);
  }

  /** Tells whether the cause lies in the query, and not in the engine. */
  public boolean isConclusive() {
    return conclusive;
  }

  /** Returns the best result reached, if any. Its values and errors are finite. */
  public @Nullable Result partial() {
    return partial;
  }
}
