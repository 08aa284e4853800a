package org.sojourn.engine.zones;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which end of the possible times is looked for. */
enum Extreme {
  BEST(-1),
  WORST(1);

  private final int direction;

  Extreme(int direction) {
    this.direction = direction;
  }

  /**
   * Returns where the watch starts. It may also show any less extreme time, so that a class with a
   * more extreme watch covers the others.
   */
  Span start() {
    return this == WORST ? Span.ANY_DELAY : new Span(-Span.ENDLESS, 0);
  }

  /** Tells whether one finding goes further this way than another. */
  boolean prefers(Finding one, @Nullable Finding other) {
    if (other == null) {
      return true;
    }
    Domain.End time = one.time();
    Domain.End rival = other.time();
    if (time == null || rival == null) {
      return time == null && rival != null;
    }
    int further = direction * time.ticks().compareTo(rival.ticks());
    return further > 0 || (further == 0 && time.attained() && !rival.attained());
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
