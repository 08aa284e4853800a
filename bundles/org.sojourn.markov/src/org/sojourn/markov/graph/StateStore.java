package org.sojourn.markov.graph;

import java.util.Arrays;
import org.sojourn.analysis.system.State;

/** Numbers packed states in the order they come. Many threads may read while none adds. */
final class StateStore {
  static final int ABSENT = -1;

  private static final int BATCH = 64;

  private Packing packing;
  private long[] packed;

  /** Open addressing; an entry is a state's number plus 1. */
  private int[] table = new int[64];

  private int size;

  StateStore(int variables) {
    packing = new Packing(variables);
    packed = new long[table.length / 2 * packing.words()];
  }

  int size() {
    return size;
  }

  int words() {
    return packing.words();
  }

  State get(int number) {
    return packing.unpack(packed, number * words());
  }

  int value(int number, int variable) {
    return packing.value(packed, number * words(), variable);
  }

  /** Returns the number of a state or {@link #ABSENT}; {@code key} is scratch for its words. */
  int find(State state, long[] key) {
    return packing.pack(state, key, 0) ? table[slot(key, 0)] - 1 : ABSENT;
  }

  /**
   * Writes the number of each state, or {@link #ABSENT}. The reads that miss the cache come in
   * loops of their own, where the processor overlaps them.
   */
  void findAll(State[] states, int count, int[] numbers) {
    int words = words();
    long[] keys = new long[BATCH * words];
    int[] entries = new int[BATCH];
    long[] leads = new long[BATCH];
    for (int from = 0; from < count; from += BATCH) {
      int batch = Math.min(BATCH, count - from);
      for (int i = 0; i < batch; i++) {
        numbers[from + i] = packing.pack(states[from + i], keys, i * words) ? 0 : ABSENT;
        entries[i] = home(keys, i * words);
      }
      for (int i = 0; i < batch; i++) {
        entries[i] = table[entries[i]] - 1;
      }
      for (int i = 0; i < batch; i++) {
        leads[i] = packed[Math.max(0, entries[i]) * words];
      }
      for (int i = 0; i < batch; i++) {
        boolean atHome =
            entries[i] == ABSENT
                || (leads[i] == keys[i * words] && matches(entries[i], keys, i * words));
        if (numbers[from + i] != ABSENT) {
          numbers[from + i] = atHome ? entries[i] : table[slot(keys, i * words)] - 1;
        }
      }
    }
  }

  /** Returns the number of a state that is not there yet. */
  int add(State state) {
    if (2 * (size + 1) > table.length) {
      packed = Arrays.copyOf(packed, Math.multiplyExact(table.length, words()));
      index(2 * table.length);
    }
    if (!packing.pack(state, packed, size * words())) {
      repack(packing.widenedFor(state));
      packing.pack(state, packed, size * words());
    }
    table[slot(packed, size * words())] = size + 1;
    return size++;
  }

  private void repack(Packing wider) {
    long[] repacked = new long[Math.multiplyExact(table.length / 2, wider.words())];
    for (int number = 0; number < size; number++) {
      wider.pack(get(number), repacked, number * wider.words());
    }
    packing = wider;
    packed = repacked;
    index(table.length);
  }

  private void index(int capacity) {
    table = new int[capacity];
    for (int number = 0; number < size; number++) {
      int slot = home(packed, number * words());
      while (table[slot] != 0) {
        slot = (slot + 1) & (capacity - 1);
      }
      table[slot] = number + 1;
    }
  }

  private int home(long[] key, int at) {
    long hash = 0;
    for (int word = 0; word < words(); word++) {
      hash = (hash + key[at + word]) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
      hash ^= hash >>> 32;
    }
    return (int) hash & (table.length - 1);
  }

  private int slot(long[] key, int at) {
    int slot = home(key, at);
    while (table[slot] != 0 && !matches(table[slot] - 1, key, at)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean matches(int number, long[] key, int at) {
    int words = words();
    for (int word = 0; word < words; word++) {
      if (packed[number * words + word] != key[at + word]) {
        return false;
      }
    }
    return true;
  }
}
