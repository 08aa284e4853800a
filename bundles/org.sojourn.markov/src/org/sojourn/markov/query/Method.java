package org.sojourn.markov.query;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.RewardChain;
import org.sojourn.markov.graph.StateGraph;

/** What an engine adds to the graph of lasting states in order to answer queries. */
public interface Method {
  /**
   * The process seen only when it forgets its past.
   *
   * @param states for each state of the chain its number in the graph, in rising order; the first
   *     states of the graph are among them
   */
  record Regenerations(RewardChain chain, int[] states) {}

  /**
   * Expected values over time.
   *
   * @param estimates for each function, one for each time
   */
  record Course(List<List<Estimate>> estimates, Guarantee guarantee) {}

  /** Returns the name of the engine. */
  String name();

  /**
   * Returns the chain of regenerations, with the accounts of the graph.
   *
   * @param neglect about how much probability a row may lack
   */
  Regenerations regenerations(StateGraph graph, double neglect, Crew crew);

  /**
   * Returns the expected values of functions of the state, or their integrals from time 0.
   *
   * @param functions each with a value for every state
   * @param error absolute for values up to 1, relative above; if it is missed, the estimates say so
   */
  Course course(
      StateGraph graph,
      List<double[]> functions,
      List<BigDecimal> times,
      boolean cumulative,
      double error,
      Crew crew);
}
