package org.sojourn.calculus;

import java.util.BitSet;
import org.sojourn.analysis.system.State;

/** A discrete state in which time passes. There is one object for each, made by its state space. */
public final class Site {
  private final int id;
  private final State state;
  private final BitSet general;
  private final BitSet exponential;
  private final BitSet suspended;
  private final BitSet blocked;

  Site(int id, State state, BitSet general, BitSet exponential, BitSet suspended, BitSet blocked) {
    this.blocked = blocked;
    this.id = id;
    this.state = state;
    this.general = general;
    this.exponential = exponential;
    this.suspended = suspended;
  }

  /** Returns the values of the variables. */
  public State state() {
    return state;
  }

  /** Returns the active timers that need a clock: those neither exponential nor immediate. */
  BitSet general() {
    return general;
  }

  /** Returns the exponential timers that progress. */
  BitSet exponential() {
    return exponential;
  }

  /** Returns the general timers that stand still. */
  BitSet suspended() {
    return suspended;
  }

  /** Returns the immediate timers that wait for a resource. */
  BitSet blocked() {
    return blocked;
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
