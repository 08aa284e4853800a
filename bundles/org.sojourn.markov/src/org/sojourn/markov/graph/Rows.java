package org.sojourn.markov.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;

/** What one thread has found out about a run of states, until it is merged into the graph. */
final class Rows {
  final int accounts;

  /** For each state, the edge after its last. */
  final int[] ends;

  final int[] generalTimers;

  /** For each state, what accrues per unit of time and then what accrues at an expiry. */
  final double[] accrued;

  /** General timers that share a state that lasts with another, and those suspended in one. */
  final BitSet concurrent = new BitSet();

  final BitSet suspended = new BitSet();

  Move[] moves = new Move[16];
  double[] weights = new double[16];

  /** The number of each target, or {@link StateStore#ABSENT} if it had none yet. */
  int[] numbers = new int[16];

  State[] targets = new State[16];
  int states;
  int edges;
  double noise;

  /** What the state after the last has thrown, if any. */
  @Nullable RuntimeException failure;

  Rows(int capacity, int accounts) {
    this.accounts = accounts;
    ends = new int[capacity];
    generalTimers = new int[capacity];
    accrued = new double[2 * capacity * accounts];
  }

  void clear() {
    Arrays.fill(accrued, 0, Math.min(accrued.length, 2 * (states + 1) * accounts), 0);
    states = 0;
    edges = 0;
    failure = null;
  }

  /** Returns where the accounts of a state begin in {@link #accrued}. */
  int at(int state, boolean expiry) {
    return (2 * state + (expiry ? 1 : 0)) * accounts;
  }

  void add(Move move, double weight, State target) {
    if (edges == moves.length) {
      moves = Arrays.copyOf(moves, 2 * edges);
      weights = Arrays.copyOf(weights, 2 * edges);
      numbers = Arrays.copyOf(numbers, 2 * edges);
      targets = Arrays.copyOf(targets, 2 * edges);
    }
    moves[edges] = move;
    weights[edges] = weight;
    targets[edges++] = target;
  }

  void endState(int generalTimer) {
    generalTimers[states] = generalTimer;
    ends[states++] = edges;
  }
}
