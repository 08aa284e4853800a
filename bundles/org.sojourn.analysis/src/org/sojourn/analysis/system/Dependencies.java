package org.sojourn.analysis.system;

import java.util.BitSet;

/** What can influence what in a system, as far as its structure tells. */
public interface Dependencies {
  /**
   * Returns a new set of the timers that can influence these variables or the firings of these
   * timers, which are among them. Two such sets that do not meet run independently.
   */
  BitSet influencing(BitSet variables, BitSet timers);

  /** Returns a new set of the timers that may take part in a loop which takes no time. */
  BitSet mayStopTime();

  /**
   * Returns a system in which these variables and timers behave the same. All numbers stay, but the
   * timers without influence are never active and the variables without influence are zero.
   */
  TimedSystem restrictedTo(BitSet variables, BitSet timers);
}
