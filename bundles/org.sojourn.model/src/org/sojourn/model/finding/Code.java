package org.sojourn.model.finding;

import java.util.Locale;

/** The kinds of finding. Tools rely on {@link #id()}, so a constant is never renamed. */
public enum Code {
  UNREADABLE_FILE,
  EMPTY_FILE,
  BINARY_FILE,
  UNKNOWN_ENCODING,
  UNSUPPORTED_KIND,
  SYNTAX,
  INVALID_XMI,
  LIMIT_EXCEEDED,
  INCOMPLETE,
  DUPLICATE_CLAUSE,
  DUPLICATE_NAME,
  DUPLICATE_UPDATE,
  DUPLICATE_POSITION,
  UNKNOWN_NAME,
  UNKNOWN_FUNCTION,
  ARGUMENT_COUNT,
  MISPLACED,
  CYCLIC_DEFINITION,
  INVALID_VALUE,
  REVERSED_BOUNDS,
  OVERLAPPING_PIECES,
  NOT_EXPOLYNOMIAL,
  NEGATIVE_DENSITY,
  INFINITE_MASS,
  ZERO_MASS,
  PRIORITY_WITHOUT_RESOURCE,
  CHECK_FAILED,
  DENSITY_DIP(true),
  DENSITY_RESCALED(true),
  TIME_ROUNDED(true),
  HIDDEN_CONSTANT(true),
  CHAINED_COMPARISON(true),
  EQUAL_PRIORITIES(true);

  private final boolean warning;

  Code() {
    this(false);
  }

  Code(boolean warning) {
    this.warning = warning;
  }

  /** Returns the code whose {@link #id()} this is. */
  public static Code withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Tells whether a model with this finding cannot be analysed. */
  public boolean isError() {
    return !warning;
  }

  /** Returns the code as users see it, such as {@code unknown-name}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
