package org.sojourn.markov.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Guarantee;
import org.sojourn.markov.chain.Account;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.Evolution;
import org.sojourn.markov.chain.Horizon;
import org.sojourn.markov.chain.RewardChain;
import org.sojourn.markov.graph.Move;
import org.sojourn.markov.graph.StateGraph;

/** The method for a graph with no general timer, where every state is a regeneration. */
public record Memoryless(String name) implements Method {
  @Override
  public Regenerations regenerations(StateGraph graph, double neglect, Crew crew) {
    List<Account> accounts = new ArrayList<>();
    for (double[] rates : graph.rates()) {
      accounts.add(new Account(rates, 0));
    }
    int[] states = new int[graph.size()];
    for (int state = 0; state < states.length; state++) {
      states[state] = state;
    }
    return new Regenerations(
        new RewardChain(graph.edges(Move.ONWARD), accounts, graph.noise(), 0), states);
  }

  @Override
  public Course course(
      StateGraph graph,
      List<double[]> functions,
      List<BigDecimal> times,
      boolean cumulative,
      double error,
      Crew crew) {
    double[] instants = times.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    Evolution evolution =
        new Evolution(
            graph.edges(Move.ONWARD),
            graph.start(),
            graph.noise(),
            new Horizon(instants, cumulative));
    return new Course(evolution.expected(functions, Accuracy.of(error), crew), Guarantee.BOUND);
  }
}
