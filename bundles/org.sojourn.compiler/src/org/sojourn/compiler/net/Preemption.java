package org.sojourn.compiler.net;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Decides which enabled transitions are suspended by others that use the same resources. */
final class Preemption {
  private final int resourceCount;
  private final int[][] resources;
  private final int[] priorities;
  private final BitSet suspendable;

  /** Takes the resources and the priority of each transition. */
  Preemption(int resourceCount, int[][] resources, int[] priorities) {
    this.resourceCount = resourceCount;
    this.resources = resources;
    this.priorities = priorities;
    BitSet all = new BitSet();
    all.set(0, priorities.length);
    suspendable = suspendedAmong(all);
  }

  boolean maySuspend(int transition) {
    return suspendable.get(transition);
  }

  /** Returns the transitions that suspend this one while they are enabled. */
  IntStream rivalsOf(int transition) {
    BitSet used = new BitSet();
    Arrays.stream(resources[transition]).forEach(used::set);
    return IntStream.range(0, maySuspend(transition) ? priorities.length : 0)
        .filter(t -> priorities[t] < priorities[transition])
        .filter(t -> Arrays.stream(resources[t]).anyMatch(used::get));
  }

  BitSet progressing(BitSet enabled) {
    BitSet progressing = (BitSet) enabled.clone();
    if (enabled.intersects(suspendable)) {
      progressing.andNot(suspendedAmong(enabled));
    }
    return progressing;
  }

  /** A transition suspends others even while it is suspended itself. */
  private BitSet suspendedAmong(BitSet enabled) {
    int[] best = new int[resourceCount];
    Arrays.fill(best, Integer.MAX_VALUE);
    for (int t = enabled.nextSetBit(0); t >= 0; t = enabled.nextSetBit(t + 1)) {
      for (int resource : resources[t]) {
        best[resource] = Math.min(best[resource], priorities[t]);
      }
    }
    BitSet suspended = new BitSet();
    for (int t = enabled.nextSetBit(0); t >= 0; t = enabled.nextSetBit(t + 1)) {
      for (int resource : resources[t]) {
        if (best[resource] < priorities[t]) {
          suspended.set(t);
        }
      }
    }
    return suspended;
  }
}
