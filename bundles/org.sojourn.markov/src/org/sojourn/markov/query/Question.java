package org.sojourn.markov.query;

import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.Series;
import org.sojourn.markov.graph.Scope;
import org.sojourn.markov.graph.StateGraph;

/** One kind of query, answered on one graph. */
interface Question {
  /**
   * The answer on a graph that may be cut off.
   *
   * @param crowding for each cut of the graph, the probability or share of time in its margin
   * @param allowsForCuts whether the errors hold for the whole system too
   */
  record Answer(
      List<Series> measures, Guarantee guarantee, List<Estimate> crowding, boolean allowsForCuts) {
    double worstError() {
      double worst = 0;
      for (Series series : measures) {
        for (Estimate estimate : series.estimates()) {
          worst = Math.max(worst, estimate.scaledError());
        }
      }
      return worst;
    }
  }

  Scope scope();

  /** Returns an answer within {@code error} if it can, and else one with its true error. */
  Answer answer(StateGraph graph, double error);
}
