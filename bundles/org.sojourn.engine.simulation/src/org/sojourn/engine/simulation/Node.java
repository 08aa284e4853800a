package org.sojourn.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/** What the system says about one state, kept so that a firing need not ask again. */
final class Node {
  final State state;
  final boolean stopped;

  /** The active timers that are not exponential. */
  final int[] held;

  /** Those of {@link #held} that progress. */
  final int[] clocks;

  /** The exponential timers that can fire. */
  final int[] exponentials;

  final Lottery race;

  /** The mean ticks until one of the {@link #exponentials} fires. */
  final double meanWait;

  /** What follows when one timer is due alone: first the clocks, then the exponentials. */
  final @Nullable Choice[] alone;

  @Nullable Map<BitSet, Choice> ties;
  double @Nullable [] values;

  /** Whether time was once found able to pass after this state. */
  boolean escapable;

  Node(Subject subject, State state) {
    TimedSystem system = subject.system();
    this.state = state;
    stopped = subject.stopsIn(state);
    BitSet active = stopped ? new BitSet() : system.active(state);
    BitSet progressing = stopped ? active : system.progressing(state, active);
    held = select(active, subject::isClock);
    clocks = select(progressing, subject::isClock);
    int[] racing = new int[progressing.cardinality()];
    double[] rates = new double[racing.length];
    int count = 0;
    for (int timer : select(progressing, timer -> !subject.isClock(timer))) {
      racing[count] = timer;
      rates[count] = system.rate(state, timer);
      count += rates[count] > 0 ? 1 : 0;
    }
    exponentials = Arrays.copyOf(racing, count);
    race = new Lottery(Arrays.copyOf(rates, count));
    meanWait = subject.timescale().perUnit() / race.total();
    alone = new Choice[clocks.length + count];
  }

  /** Tells whether nothing can fire here. */
  boolean isFinal() {
    return alone.length == 0;
  }

  /** Lists the members that pass. A stream costs too much where most states are new. */
  static int[] select(BitSet timers, IntPredicate passes) {
    int[] chosen = new int[timers.cardinality()];
    int count = 0;
    for (int timer = timers.nextSetBit(0); timer >= 0; timer = timers.nextSetBit(timer + 1)) {
      if (passes.test(timer)) {
        chosen[count++] = timer;
      }
    }
    return count == chosen.length ? chosen : Arrays.copyOf(chosen, count);
  }
}
