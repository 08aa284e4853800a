package org.sojourn.markov.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.markov.chain.ClosedClasses;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.RewardChain;
import org.sojourn.markov.graph.Cut;
import org.sojourn.markov.graph.StateGraph;

/**
 * A chain of regenerations, with all that long-run questions need. After the accounts of the graph
 * come those of its cuts, each the clock within the margin.
 */
record Embedding(RewardChain chain, ClosedClasses classes, double[] start) {
  /** How much a row may lack. The later values are for events so rare that they would get lost. */
  static final List<Double> NEGLECTS = List.of(1e-28, 1e-80, 1e-250);

  static Embedding of(
      StateGraph graph, ClosedClasses classes, Method method, double neglect, Crew crew) {
    StateGraph withMargins =
        new StateGraph(
            graph.layers(),
            graph.generalTimers(),
            graph.start(),
            withMargins(graph.rates(), graph.cuts()),
            withMargins(graph.expiries(), graph.cuts()),
            graph.stopped(),
            graph.cuts(),
            graph.noise());
    Method.Regenerations found = method.regenerations(withMargins, neglect, crew);
    int[] states = found.states();
    crew.announce("solving the chain");
    if (states.length == graph.size()) {
      return new Embedding(found.chain(), classes, graph.start());
    }
    double[] start = new double[states.length];
    Arrays.setAll(start, index -> graph.start()[states[index]]);
    return new Embedding(found.chain(), classes.among(states), start);
  }

  private static List<double[]> withMargins(List<double[]> accounts, List<Cut> cuts) {
    List<double[]> all = new ArrayList<>(accounts);
    double[] clock = accounts.get(0);
    for (Cut cut : cuts) {
      BitSet margin = cut.margin();
      double[] inMargin = new double[clock.length];
      Arrays.setAll(inMargin, state -> margin.get(state) ? clock[state] : 0);
      all.add(inMargin);
    }
    return all;
  }
}
