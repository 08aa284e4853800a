package org.sojourn.markov.graph;

import java.util.BitSet;
import java.util.List;
import org.sojourn.markov.chain.Chain;

/**
 * The states in which time passes or the run stops, and the edges between them. Nobody modifies the
 * arrays.
 *
 * @param layers the edges of each kind of {@link Move}; none of the first kind is a loop
 * @param generalTimers the one that runs in each state, or {@link TimerKinds#NONE}
 * @param start the probability that each state is the first
 * @param rates for each account what accrues per unit of time in each state; empty if all is zero
 * @param expiries likewise, what accrues when the general timer fires
 * @param stopped the states where the stop condition holds
 * @param noise bounds the relative error of every number
 */
public record StateGraph(
    List<Chain> layers,
    int[] generalTimers,
    double[] start,
    List<double[]> rates,
    List<double[]> expiries,
    BitSet stopped,
    List<Cut> cuts,
    double noise) {
  /** Returns the number of states. */
  public int size() {
    return start.length;
  }

  /** Returns the edges of one kind. */
  public Chain edges(Move move) {
    return layers.get(move.ordinal());
  }

  /** Returns the number of edges of all kinds. */
  public long edgeCount() {
    long count = 0;
    for (Chain layer : layers) {
      count += layer.edges();
    }
    return count;
  }
}
