package org.sojourn.calculus;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can end a passage of time. What follows is worked out only once the firing has
 * proved possible, because an impossible one may lead to faults that are none.
 */
final class Firing {
  private final ConfigurationGraph graph;
  private final Site site;
  private final List<Clock> clocks;
  private final BitSet due;
  private final @Nullable Clock expiring;
  private @Nullable List<Branch> branches;

  /**
   * Describes a firing.
   *
   * @param clocks those at the instant
   * @param due the general timers that run out; none if an exponential one does
   * @param expiring the clock of the timer that is due, if that follows its density
   */
  Firing(
      ConfigurationGraph graph,
      Site site,
      List<Clock> clocks,
      BitSet due,
      @Nullable Clock expiring) {
    this.graph = graph;
    this.site = site;
    this.clocks = clocks;
    this.due = due;
    this.expiring = expiring;
  }

  boolean isExponential() {
    return due.isEmpty();
  }

  @Nullable Clock expiring() {
    return expiring;
  }

  /** Returns the clocks at the instant that have not run out. */
  List<Clock> running() {
    return clocks.stream().filter(clock -> clock.isOrigin() || !due.get(clock.timer())).toList();
  }

  Burst burst() {
    return graph.states().burst(site, due);
  }

  List<Branch> branches() {
    if (branches == null) {
      List<Landing> landings =
          isExponential() ? graph.states().exits(site).landings() : burst().landings();
      branches = graph.branches(running(), landings, isExponential());
    }
    return branches;
  }
}
