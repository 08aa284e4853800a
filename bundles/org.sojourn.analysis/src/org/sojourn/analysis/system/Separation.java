package org.sojourn.analysis.system;

import java.util.BitSet;
import java.util.List;

/** A function of the state as arithmetic over simpler ones, which holds for their means as well. */
public sealed interface Separation {
  /** Tells which functions may be taken apart. */
  interface Independence {
    /** Returns the timers that can influence these variables. */
    BitSet influencing(BitSet variables);

    /** Tells whether the mean of a product over parts with these timers is that of the means. */
    boolean factorises(List<BitSet> parts);
  }

  /** A function that is not taken apart. */
  record Whole(StateFunction function) implements Separation {}

  /** One function less another. */
  record Difference(Separation minuend, Separation subtrahend) implements Separation {}

  /** A sum. */
  record Sum(List<Separation> terms) implements Separation {}

  /** A product of independent factors. */
  record Product(List<Separation> factors) implements Separation {}
}
