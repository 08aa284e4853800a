package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The probability of a regeneration at exactly one time, reached by fixed delays alone. */
record Atom(int state, long time, double probability) {
  /** All that are left out together weigh far less than a rounding error. */
  private static final double NEGLIGIBLE = 1e-30;

  private static final int MOST_ATOMS = 5_000_000;

  /** Returns all atoms up to the time {@code last}. */
  static List<Atom> all(List<Period> periods, double[] start, long last, Runnable poll) {
    TreeMap<Long, Map<Integer, Double>> pending = new TreeMap<>();
    for (int state = 0; state < start.length; state++) {
      add(pending, state, 0, start[state]);
    }
    List<Atom> atoms = new ArrayList<>();
    while (!pending.isEmpty()) {
      poll.run();
      Map.Entry<Long, Map<Integer, Double>> first = pending.pollFirstEntry();
      for (Map.Entry<Integer, Double> entry : first.getValue().entrySet()) {
        Atom atom = new Atom(entry.getKey(), first.getKey(), entry.getValue());
        atoms.add(atom);
        for (Period.Jump jump : periods.get(atom.state).jumps()) {
          if (atom.time + jump.ticks() <= last) {
            long time = atom.time + jump.ticks();
            add(pending, jump.target(), time, atom.probability * jump.probability());
          }
        }
      }
      if (atoms.size() > MOST_ATOMS) {
        throw new GridLimitException();
      }
    }
    return atoms;
  }

  private static void add(
      Map<Long, Map<Integer, Double>> pending, int state, long time, double probability) {
    if (probability > NEGLIGIBLE) {
      pending.computeIfAbsent(time, key -> new TreeMap<>()).merge(state, probability, Double::sum);
    }
  }
}
