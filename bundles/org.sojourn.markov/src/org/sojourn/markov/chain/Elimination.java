package org.sojourn.markov.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state reduction of Grassmann, Taksar and Heyman (Operations Research 33(5), 1985), cheapest
 * state first, done in instalments so that it can race an iterative method.
 *
 * <p>Precondition: the chain has one closed class.
 *
 * <p>Guarantee: nothing is subtracted, so every factor has a small relative error, but for weights
 * that underflow.
 */
final class Elimination {
  /** Leaves the choice of the root to the order of elimination. */
  static final int ANY_ROOT = -1;

  private static final double LEAST_PIVOT = 1e-280;
  private static final long BYTES_PER_STATE = 250;
  private static final long BYTES_PER_ENTRY = 28;
  private static final long WORK_BETWEEN_POLLS = 1 << 20;
  private static final int[] NO_STATES = {};
  private static final double[] NO_WEIGHTS = {};

  private final int[][] targets;
  private final double[][] weights;
  private final int[] degrees;

  /** For each state, the rows that have or had an entry in its column. */
  private final int[][] sources;

  private final int[] sourceCounts;
  private final int[] liveSources;
  private final boolean[] gone;

  /** For each target of the pivot its place in the pivot's row, counted from 1; else 0. */
  private final int[] places;

  private final PivotQueue queue;
  private final List<Factors.Pivot> pivots = new ArrayList<>();
  private int root;
  private long entries;
  private long work;
  private boolean stuck;

  Elimination(Chain chain, int root) {
    int size = chain.size();
    this.root = root;
    targets = new int[size][];
    weights = new double[size][];
    degrees = new int[size];
    sources = new int[size][];
    Arrays.fill(sources, NO_STATES);
    sourceCounts = new int[size];
    liveSources = new int[size];
    gone = new boolean[size];
    places = new int[size];
    queue = new PivotQueue(size);
    for (int state = 0; state < size; state++) {
      load(chain, state);
    }
    for (int state = 0; state < size; state++) {
      reprice(state);
    }
  }

  /** Tells whether the heap has room for the factors of this size. */
  static boolean fits(int states, long entries) {
    long bytes = states * BYTES_PER_STATE + entries * BYTES_PER_ENTRY;
    return bytes < Runtime.getRuntime().maxMemory() / 3;
  }

  /** Tells whether memory has run short, or two parts are joined by weights that underflow. */
  boolean isHopeless() {
    return stuck || !fits(gone.length, entries);
  }

  /** Does about so many more operations, and returns the factors if they are complete. */
  @Nullable Factors advance(long operations, Crew crew) {
    long until = work + operations;
    long nextPoll = work;
    while (queue.size() > 0 && !stuck) {
      if (work >= nextPoll) {
        if (work >= until || isHopeless() || !crew.proceed()) {
          return null;
        }
        nextPoll = work + WORK_BETWEEN_POLLS;
      }
      int state = queue.removeCheapest();
      if (state != root) {
        eliminate(state);
      }
    }
    return stuck ? null : new Factors(pivots, root);
  }

  private void load(Chain chain, int state) {
    targets[state] = new int[chain.end(state) - chain.begin(state)];
    weights[state] = new double[targets[state].length];
    for (int edge = chain.begin(state); edge < chain.end(state); edge++) {
      int target = chain.target(edge);
      if (places[target] == 0) {
        append(state, target, chain.weight(edge));
        places[target] = degrees[state];
      } else {
        weights[state][places[target] - 1] += chain.weight(edge);
      }
    }
    for (int entry = 0; entry < degrees[state]; entry++) {
      places[targets[state][entry]] = 0;
    }
  }

  private void append(int source, int target, double weight) {
    int degree = degrees[source]++;
    if (degree == targets[source].length) {
      targets[source] = Arrays.copyOf(targets[source], degree + degree / 2 + 2);
      weights[source] = Arrays.copyOf(weights[source], targets[source].length);
    }
    targets[source][degree] = target;
    weights[source][degree] = weight;
    int count = sourceCounts[target]++;
    if (count == sources[target].length) {
      sources[target] = Arrays.copyOf(sources[target], count + count / 2 + 2);
    }
    sources[target][count] = source;
    liveSources[target]++;
    entries++;
  }

  /** Markowitz's bound on the fill. */
  private void reprice(int state) {
    queue.update(state, (long) liveSources[state] * degrees[state]);
  }

  private void eliminate(int state) {
    int[] onward = Arrays.copyOf(targets[state], degrees[state]);
    double[] exits = Arrays.copyOf(weights[state], degrees[state]);
    Sum leaving = new Sum();
    for (double exit : exits) {
      leaving.add(exit);
    }
    if (!(leaving.value() > LEAST_PIVOT)) {
      // A state that cannot be left must be the root, and there is only one.
      stuck = root != ANY_ROOT;
      root = state;
      return;
    }
    gone[state] = true;
    for (int entry = 0; entry < onward.length; entry++) {
      exits[entry] /= leaving.value();
      places[onward[entry]] = entry + 1;
      liveSources[onward[entry]]--;
    }
    int[] from = new int[liveSources[state]];
    double[] inflows = new double[from.length];
    Factors.Pivot pivot = new Factors.Pivot(state, from, inflows, onward, exits, leaving.value());
    int[] metBy = new int[onward.length + 1];
    for (int i = 0, count = 0; i < sourceCounts[state]; i++) {
      int source = sources[state][i];
      if (!gone[source]) {
        from[count] = source;
        inflows[count++] = bypass(source, pivot, metBy);
        reprice(source);
      }
    }
    for (int target : onward) {
      places[target] = 0;
      reprice(target);
    }
    targets[state] = NO_STATES;
    weights[state] = NO_WEIGHTS;
    sources[state] = NO_STATES;
    pivots.add(pivot);
  }

  /** Carries the move from {@code source} to the pivot on from there, and returns its weight. */
  private double bypass(int source, Factors.Pivot pivot, int[] metBy) {
    int[] row = targets[source];
    double[] values = weights[source];
    int degree = --degrees[source];
    int slot = degree;
    while (row[slot] != pivot.state()) {
      slot--;
    }
    double inflow = values[slot];
    row[slot] = row[degree];
    values[slot] = values[degree];
    double[] exits = pivot.exits();
    int stamp = source + 1;
    for (int entry = 0; entry < degree; entry++) {
      int place = places[row[entry]];
      if (place > 0) {
        values[entry] += inflow * exits[place - 1];
        metBy[place] = stamp;
      }
    }
    for (int entry = 0; entry < exits.length; entry++) {
      if (metBy[entry + 1] != stamp && pivot.targets()[entry] != source) {
        append(source, pivot.targets()[entry], inflow * exits[entry]);
      }
    }
    work += degree + exits.length + 16;
    return inflow;
  }
}
