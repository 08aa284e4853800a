package org.sojourn.analysis.system;

import java.util.Arrays;

/** The discrete part of a state: one integer for each of {@link TimedSystem#variables()}. */
public final class State {
  private final int[] values;
  private final int hash;

  private State(int[] values) {
    this.values = values;
    int mixed = 0;
    for (int value : values) {
      // Arrays.hashCode multiplies by 31, which collides on queues longer than that.
      mixed = (mixed + value) * 0x9E3779B1;
      mixed ^= mixed >>> 15;
    }
    this.hash = mixed;
  }

  /** Returns the state with these values. */
  public static State of(int... values) {
    return new State(values.clone());
  }

  /** Returns the value of a variable. */
  public int get(int variable) {
    return values[variable];
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State state && Arrays.equals(values, state.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
