package org.sojourn.engine.zones;

/** A closed range of ticks. */
record Span(long lower, long upper) {
  /** An upper end that is missing, or negated a lower one. */
  static final long ENDLESS = Long.MAX_VALUE;

  static final Span ANY_DELAY = new Span(0, ENDLESS);
}
