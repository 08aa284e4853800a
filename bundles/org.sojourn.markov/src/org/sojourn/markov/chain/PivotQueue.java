package org.sojourn.markov.chain;

/** A binary heap of states whose costs change. Of equally cheap ones the highest comes first. */
final class PivotQueue {
  private final long[] keys;
  private final int[] slots;
  private int size;

  /** Holds all states, at no cost. */
  PivotQueue(int states) {
    keys = new long[states];
    slots = new int[states];
    size = states;
    for (int slot = 0; slot < states; slot++) {
      place(key(states - 1 - slot, 0), slot);
    }
  }

  int size() {
    return size;
  }

  int removeCheapest() {
    int state = state(keys[0]);
    if (--size > 0) {
      sink(keys[size], 0);
    }
    slots[state] = -1;
    return state;
  }

  /** Does nothing for a state that was removed. */
  void update(int state, long cost) {
    int slot = slots[state];
    if (slot < 0) {
      return;
    }
    long key = key(state, cost);
    while (slot > 0 && keys[(slot - 1) / 2] > key) {
      place(keys[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    sink(key, slot);
  }

  private void sink(long key, int from) {
    int slot = from;
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      int least = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
      if (keys[least] >= key) {
        break;
      }
      place(keys[least], slot);
      slot = least;
    }
    place(key, slot);
  }

  private void place(long key, int slot) {
    keys[slot] = key;
    slots[state(key)] = slot;
  }

  private static long key(int state, long cost) {
    return (Math.min(cost, Integer.MAX_VALUE) << Integer.SIZE) | (Integer.MAX_VALUE - state);
  }

  private static int state(long key) {
    return Integer.MAX_VALUE - (int) key;
  }
}
