package org.sojourn.markov.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.Series;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Bookkeeping;
import org.sojourn.markov.graph.Cut;
import org.sojourn.markov.graph.Scope;
import org.sojourn.markov.graph.StateGraph;

/**
 * Expected rewards over time. A run that passes a cut is frozen, so where rewards have a bound, the
 * probability of that bounds what the cut changes.
 */
record TransientQuestion(Query.Transient query, Method method, Crew crew) implements Question {
  @Override
  public Scope scope() {
    List<Measure.Average> means = new ArrayList<>();
    for (Reward reward : query.rewards()) {
      means.add(new Measure.Mean(reward.function()));
    }
    return new Scope(new Bookkeeping(means, false), query.stop(), true);
  }

  @Override
  public Answer answer(StateGraph graph, double error) {
    int rewards = query.rewards().size();
    List<double[]> functions = new ArrayList<>();
    boolean bounded = true;
    for (int reward = 0; reward < rewards; reward++) {
      functions.add(values(graph, reward));
      bounded &= Double.isFinite(magnitude(reward));
    }
    double scale = 1;
    for (int reward = 0; bounded && reward < rewards; reward++) {
      scale = Math.max(scale, 2 * magnitude(reward));
    }
    for (Cut cut : graph.cuts()) {
      double[] worst = new double[graph.size()];
      double change = scale;
      cut.margin().stream().forEach(state -> worst[state] = change);
      functions.add(worst);
    }
    crew.announce("following the probabilities");
    Method.Course course =
        method.course(graph, functions, query.times(), query.cumulative(), error, crew);
    List<List<Estimate>> losses = course.estimates().subList(rewards, functions.size());
    List<Series> measures = new ArrayList<>();
    for (int reward = 0; reward < rewards; reward++) {
      List<Estimate> estimates = course.estimates().get(reward);
      measures.add(
          new Series(
              query.rewards().get(reward).name(),
              bounded ? widened(estimates, losses) : estimates));
    }
    List<Estimate> crowding = new ArrayList<>();
    for (List<Estimate> loss : losses) {
      crowding.add(greatest(loss));
    }
    return new Answer(measures, course.guarantee(), crowding, bounded);
  }

  private double magnitude(int reward) {
    return query.rewards().get(reward).function().magnitudeBound();
  }

  private static double[] values(StateGraph graph, int reward) {
    double[] values = Arrays.copyOf(graph.rates().get(1 + 2 * reward), graph.size());
    double[] losses = graph.rates().get(2 + 2 * reward);
    for (int state = 0; state < losses.length; state++) {
      values[state] -= losses[state];
    }
    return values;
  }

  private static List<Estimate> widened(List<Estimate> estimates, List<List<Estimate>> losses) {
    List<Estimate> widened = new ArrayList<>();
    for (Estimate estimate : estimates) {
      double error = estimate.error();
      for (List<Estimate> loss : losses) {
        error += Math.abs(loss.get(widened.size()).value()) + loss.get(widened.size()).error();
      }
      widened.add(new Estimate(estimate.value(), error));
    }
    return widened;
  }

  private static Estimate greatest(List<Estimate> estimates) {
    Estimate greatest = estimates.get(0);
    for (Estimate estimate : estimates) {
      greatest = estimate.value() > greatest.value() ? estimate : greatest;
    }
    return greatest;
  }
}
