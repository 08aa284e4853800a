package org.sojourn.markov.graph;

import org.sojourn.analysis.system.State;

/** A layout of states in words, with just enough bits for the values that each variable has had. */
final class Packing {
  private final long[] lows;
  private final int[] widths;
  private final int[] wordOf;
  private final int[] shifts;
  private final int words;

  Packing(int variables) {
    this(new long[variables], new int[variables]);
  }

  private Packing(long[] lows, int[] widths) {
    this.lows = lows;
    this.widths = widths;
    wordOf = new int[widths.length];
    shifts = new int[widths.length];
    // A few bits each from the outset spare most changes of layout.
    int least = Math.max(1, Math.min(Integer.SIZE, Long.SIZE / Math.max(1, widths.length)));
    int word = 0;
    int used = 0;
    for (int variable = 0; variable < widths.length; variable++) {
      widths[variable] = Math.max(widths[variable], least);
      if (used + widths[variable] > Long.SIZE) {
        word++;
        used = 0;
      }
      wordOf[variable] = word;
      shifts[variable] = used;
      used += widths[variable];
    }
    words = word + 1;
  }

  int words() {
    return words;
  }

  /** Writes the words of a state at {@code at}, or returns false if a value does not fit. */
  boolean pack(State state, long[] into, int at) {
    long bits = 0;
    long excess = 0;
    int word = 0;
    for (int variable = 0; variable < widths.length; variable++) {
      if (wordOf[variable] != word) {
        into[at + word++] = bits;
        bits = 0;
      }
      long value = state.get(variable) - lows[variable];
      excess |= value >>> widths[variable];
      bits |= value << shifts[variable];
    }
    into[at + word] = bits;
    return excess == 0;
  }

  int value(long[] from, int at, int variable) {
    long field =
        (from[at + wordOf[variable]] >>> shifts[variable]) & ((1L << widths[variable]) - 1);
    return (int) (field + lows[variable]);
  }

  State unpack(long[] from, int at) {
    int[] values = new int[widths.length];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = value(from, at, variable);
    }
    return State.of(values);
  }

  /** Returns a layout that holds this state too, with room to spare. */
  Packing widenedFor(State state) {
    long[] lower = lows.clone();
    int[] wider = widths.clone();
    for (int variable = 0; variable < wider.length; variable++) {
      while ((state.get(variable) - lower[variable]) >>> wider[variable] != 0) {
        lower[variable] -= state.get(variable) < lower[variable] ? 3L << wider[variable] : 0;
        wider[variable] += 2;
      }
    }
    return new Packing(lower, wider);
  }
}
