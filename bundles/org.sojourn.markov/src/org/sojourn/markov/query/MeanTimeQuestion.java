package org.sojourn.markov.query;

import static org.sojourn.markov.chain.ClosedClasses.PASSING;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Series;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.ClosedClasses;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.Passage;
import org.sojourn.markov.graph.Bookkeeping;
import org.sojourn.markov.graph.Cut;
import org.sojourn.markov.graph.Scope;
import org.sojourn.markov.graph.StateGraph;

/** The mean time to a goal. Whether it is finite is read off the graph, not off any number. */
record MeanTimeQuestion(Query.MeanTime query, Method method, Crew crew) implements Question {
  private static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY);

  @Override
  public Scope scope() {
    return new Scope(new Bookkeeping(List.of(), false), query.goal(), false);
  }

  @Override
  public Answer answer(StateGraph graph, double error) {
    Answer best = of(UNKNOWN, Collections.nCopies(graph.cuts().size(), UNKNOWN));
    ClosedClasses classes = ClosedClasses.of(graph.layers());
    if (!endsInGoal(graph, classes)) {
      return best;
    }
    int[] goals = new int[graph.size()];
    for (int state = 0; state < goals.length; state++) {
      goals[state] = graph.stopped().get(state) ? 0 : PASSING;
    }
    for (double neglect : Embedding.NEGLECTS) {
      Embedding embedding = Embedding.of(graph, new ClosedClasses(goals, 1), method, neglect, crew);
      Answer next = solve(embedding, error);
      best = next.worstError() < best.worstError() ? next : best;
      if (best.worstError() <= error || embedding.chain().doubt() == 0 || !crew.proceed()) {
        break;
      }
    }
    return best;
  }

  /** Returns false if only a cut may keep a run from the goal, and throws if the system does. */
  private static boolean endsInGoal(StateGraph graph, ClosedClasses classes) {
    BitSet withGoal = classesOf(graph.stopped(), classes);
    BitSet excused = (BitSet) withGoal.clone();
    for (Cut cut : graph.cuts()) {
      excused.or(classesOf(cut.margin(), classes));
    }
    if (excused.cardinality() < classes.count()) {
      throw LimitException.conclusive(
          "the goal may never be reached, so the mean time is infinite; try 'transient' with"
              + " --stop for the probability of reaching it");
    }
    return withGoal.cardinality() == classes.count();
  }

  private static BitSet classesOf(BitSet states, ClosedClasses classes) {
    BitSet found = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      if (classes.classOf()[state] != PASSING) {
        found.set(classes.classOf()[state]);
      }
    }
    return found;
  }

  private Answer solve(Embedding embedding, double error) {
    List<Estimate> totals =
        new Passage(embedding.chain(), embedding.classes(), embedding.start(), crew)
            .totals(Accuracy.of(error));
    Estimate time = totals.get(0);
    double whole = Math.max(Double.MIN_NORMAL, time.value());
    List<Estimate> crowding = new ArrayList<>();
    for (Estimate inMargin : totals.subList(1, totals.size())) {
      crowding.add(new Estimate(inMargin.value() / whole, inMargin.error() / whole));
    }
    return of(time, crowding);
  }

  private static Answer of(Estimate time, List<Estimate> crowding) {
    return new Answer(List.of(new Series("time", List.of(time))), Guarantee.BOUND, crowding, false);
  }
}
