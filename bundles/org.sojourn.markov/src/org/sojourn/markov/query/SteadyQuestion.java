package org.sojourn.markov.query;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Series;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.ClosedClasses;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.LongRun;
import org.sojourn.markov.graph.Bookkeeping;
import org.sojourn.markov.graph.Scope;
import org.sojourn.markov.graph.StateGraph;

/** Long-run averages, tightened until the measures made of them are as accurate as asked. */
final class SteadyQuestion implements Question {
  /** Arithmetic over several averages usually magnifies their errors. */
  private static final double COMPOUND_MARGIN = 0.01;

  private static final double STEEPEST_TIGHTENING = 1e-8;

  private final Query.Steady query;
  private final Method method;
  private final Crew crew;
  private final List<Measure.Average> averages = new ArrayList<>();
  private double margin = 1;
  private boolean solverFellShort;

  SteadyQuestion(Query.Steady query, Method method, Crew crew) {
    this.query = query;
    this.method = method;
    this.crew = crew;
    for (Measure measure : query.measures()) {
      margin = measure.averages().size() > 1 ? COMPOUND_MARGIN : margin;
      for (Measure.Average average : measure.averages()) {
        if (!averages.contains(average)) {
          averages.add(average);
        }
      }
    }
  }

  @Override
  public Scope scope() {
    return new Scope(new Bookkeeping(averages, query.embedded()), null, false);
  }

  @Override
  public Answer answer(StateGraph graph, double error) {
    ClosedClasses classes = ClosedClasses.of(graph.layers());
    double aim = 0.99 * margin * error;
    Embedding embedding = Embedding.of(graph, classes, method, Embedding.NEGLECTS.get(0), crew);
    Answer best = solve(embedding, aim);
    for (double neglect : Embedding.NEGLECTS.subList(1, Embedding.NEGLECTS.size())) {
      boolean futile = solverFellShort && embedding.chain().doubt() == 0;
      if (best.worstError() <= error || futile || !crew.proceed()) {
        break;
      }
      if (embedding.chain().doubt() > 0) {
        embedding = Embedding.of(graph, classes, method, neglect, crew);
      }
      aim *= Math.max(STEEPEST_TIGHTENING, error / best.worstError() / 4);
      Answer next = solve(embedding, aim);
      best = next.worstError() < best.worstError() ? next : best;
    }
    return best;
  }

  private Answer solve(Embedding embedding, double aim) {
    List<Estimate> accounts =
        LongRun.averages(
            embedding.chain(), embedding.classes(), embedding.start(), Accuracy.of(aim), crew);
    solverFellShort = false;
    for (Estimate account : accounts) {
      solverFellShort |= account.scaledError() > aim;
    }
    List<Series> measures = new ArrayList<>();
    for (Measure measure : query.measures()) {
      List<Estimate> arguments = new ArrayList<>();
      boolean known = true;
      for (Measure.Average average : measure.averages()) {
        Estimate gains = accounts.get(2 * averages.indexOf(average));
        Estimate losses = accounts.get(2 * averages.indexOf(average) + 1);
        double value = gains.value() - losses.value();
        double rounding = losses.value() == 0 ? 0 : Math.ulp(value);
        arguments.add(new Estimate(value, gains.error() + losses.error() + rounding));
        known &= Double.isFinite(value + gains.error() + losses.error());
      }
      Estimate estimate =
          known ? measure.formula().apply(arguments) : new Estimate(0, Double.POSITIVE_INFINITY);
      measures.add(new Series(measure.name(), List.of(estimate)));
    }
    return new Answer(
        measures, Guarantee.BOUND, accounts.subList(2 * averages.size(), accounts.size()), false);
  }
}
