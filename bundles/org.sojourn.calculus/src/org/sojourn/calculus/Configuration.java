package org.sojourn.calculus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A site, and which of its timers started together or a fixed time apart. With a density over the
 * time points it makes a stochastic state class. There is one object for each, made by its graph.
 */
public final class Configuration {
  private final int id;
  private final Site site;
  private final List<Clock> clocks;
  private final int points;

  Configuration(int id, Site site, List<Clock> clocks) {
    this.id = id;
    this.site = site;
    this.clocks = clocks;
    int last = 0;
    for (Clock clock : clocks) {
      last = Math.max(last, clock.point());
    }
    this.points = last + 1;
  }

  /** Returns the discrete state. */
  public Site site() {
    return site;
  }

  List<Clock> clocks() {
    return clocks;
  }

  int points() {
    return points;
  }

  static @Nullable Clock originOf(List<Clock> clocks) {
    Clock last = clocks.isEmpty() ? null : clocks.get(clocks.size() - 1);
    return last != null && last.isOrigin() ? last : null;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
