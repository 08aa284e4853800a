package org.sojourn.engine.zones;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * A discrete state with its timers.
 *
 * @param timers the active ones; the first has slot 1 of a domain
 * @param running the timers that progress and can fire
 */
record Scene(State state, int[] timers, BitSet running) {
  static Scene of(TimedSystem system, State state) {
    BitSet active = system.active(state);
    BitSet running = system.progressing(state, active);
    for (int timer : running.stream().toArray()) {
      if (isMemoryless(system, timer) && system.rate(state, timer) == 0) {
        running.clear(timer);
      }
    }
    return new Scene(state, active.stream().toArray(), running);
  }

  static boolean isMemoryless(TimedSystem system, int timer) {
    return system.timers().get(timer).delay() instanceof Delay.Exponential;
  }

  int slot(int timer) {
    return Arrays.binarySearch(timers, timer) + 1;
  }

  boolean isDeadlock() {
    return running.isEmpty();
  }
}
