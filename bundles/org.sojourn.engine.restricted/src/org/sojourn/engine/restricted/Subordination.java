package org.sojourn.engine.restricted;

import static org.sojourn.markov.graph.TimerKinds.NONE;

import java.util.BitSet;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.markov.chain.Chain;
import org.sojourn.markov.graph.Move;
import org.sojourn.markov.graph.StateGraph;

/** A graph split into the Markov chains that run under each general timer, and the ways out. */
final class Subordination {
  final TimedSystem system;
  final StateGraph graph;

  /** The rates of the moves during which the general timer runs on. */
  final Chain within;

  /** The rates of the moves that lead to a regeneration. */
  final Chain exits;

  /** The probabilities of where the firing of the general timer leads. */
  final Chain expiries;

  /** The total rate of each state. */
  final double[] totals;

  /** The states that can be entered with no timer part of the way through its delay. */
  final int[] regenerations;

  /** The most moves of {@link #within} into one state. */
  final int greatestInflow;

  private final double[] fastest;

  Subordination(TimedSystem system, StateGraph graph) {
    this.system = system;
    this.graph = graph;
    expiries = graph.edges(Move.EXPIRY);
    Chain.Builder staying = new Chain.Builder();
    Chain.Builder leaving = new Chain.Builder();
    for (int state = 0; state < graph.size(); state++) {
      split(state, staying, leaving);
    }
    within = staying.build();
    exits = leaving.build();
    totals = new double[graph.size()];
    fastest = new double[system.timers().size()];
    BitSet fresh = targets(exits);
    fresh.or(targets(expiries));
    for (int state = 0; state < totals.length; state++) {
      totals[state] = within.total(state) + exits.total(state);
      if (timer(state) != NONE) {
        fastest[timer(state)] = Math.max(fastest[timer(state)], totals[state]);
      }
      if (graph.start()[state] > 0) {
        fresh.set(state);
      }
    }
    regenerations = fresh.stream().toArray();
    int[] inflows = new int[graph.size()];
    int most = 0;
    for (int edge = 0; edge < within.edges(); edge++) {
      most = Math.max(most, ++inflows[within.target(edge)]);
    }
    greatestInflow = most;
  }

  int timer(int state) {
    return graph.generalTimers()[state];
  }

  /** Returns the greatest total rate under a general timer. */
  double fastest(int timer) {
    return fastest[timer];
  }

  Delay.General law(int timer) {
    return (Delay.General) system.timers().get(timer).delay();
  }

  LimitException tooStiff(int timer) {
    return new LimitException(
        ("too many exponential firings fit into one delay of '%s'; make the fastest of them"
                + " immediate, or try --engine regenerative or --engine simulation")
            .formatted(system.timers().get(timer).name()));
  }

  private void split(int state, Chain.Builder staying, Chain.Builder leaving) {
    Chain onward = graph.edges(Move.ONWARD);
    for (int edge = onward.begin(state); edge < onward.end(state); edge++) {
      // A state where the run stops has no timer, even if the move kept it.
      boolean stays = timer(state) != NONE && timer(onward.target(edge)) == timer(state);
      (stays ? staying : leaving).add(onward.target(edge), onward.weight(edge));
    }
    Chain interruptions = graph.edges(Move.INTERRUPTION);
    for (int edge = interruptions.begin(state); edge < interruptions.end(state); edge++) {
      leaving.add(interruptions.target(edge), interruptions.weight(edge));
    }
    staying.endRow();
    leaving.endRow();
  }

  private static BitSet targets(Chain chain) {
    BitSet targets = new BitSet();
    for (int edge = 0; edge < chain.edges(); edge++) {
      targets.set(chain.target(edge));
    }
    return targets;
  }
}
