package org.sojourn.math.renewal;

/** The renewal equations need more cells, or more fixed times, than there is room for. */
public final class GridLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
