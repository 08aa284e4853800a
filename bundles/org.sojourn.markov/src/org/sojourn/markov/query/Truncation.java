package org.sojourn.markov.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Task;
import org.sojourn.markov.graph.Ceilings;
import org.sojourn.markov.graph.Cut;
import org.sojourn.markov.graph.StateGraph;
import org.sojourn.markov.query.Question.Answer;

/**
 * Raises the ceilings of variables with no bound until the answer no longer feels them.
 *
 * <p>Guarantee: an estimate, unless the answer allows for the cuts itself. It is given only once
 * every margin is all but empty, and is ten times the change that raising all ceilings last made.
 */
final class Truncation {
  /** The share of the error asked that is left to each solve. */
  static final double SOLVER_SHARE = 1.0 / 64;

  private static final double MARGIN_SHARE = 1.0 / 8;
  private static final double SAFETY = 10;
  private static final double CONFIRMING_GROWTH = 1.25;
  private static final double SPARSE = 1e-3;
  private static final double NOT_THINNING = 0.9;
  private static final double PILED_UP = 0.6;
  private static final int ROOM_TO_PILE_UP = 64;
  private static final int STATES_TO_PILE_UP = 20_000;
  private static final int ROOM_TO_SPREAD = 4096;
  private static final int EDGES_TO_SPREAD = 200_000;
  private static final int STATES_TO_SEARCH = 200_000;
  private static final int STATES_TO_GIVE_UP = 1_000_000;

  private final Task task;
  private final Ceilings ceilings;
  private final boolean finiteHorizon;
  private final Map<Integer, Level> levels = new HashMap<>();
  private @Nullable Answer previous;
  private boolean settled;

  private record Level(long ceiling, Estimate crowding) {}

  Truncation(Task task, Ceilings ceilings, boolean finiteHorizon) {
    this.task = task;
    this.ceilings = ceilings;
    this.finiteHorizon = finiteHorizon;
  }

  /** Tells whether higher ceilings would not improve the last answer. */
  boolean isSettled() {
    return settled;
  }

  /**
   * Takes the answer on a graph with cuts, and raises the ceilings for the next.
   *
   * @return the answer with errors that allow for the cuts, or null if these are not known yet
   * @throws LimitException if a variable drifts upward
   */
  @Nullable Answer review(StateGraph graph, Answer answer) {
    List<Cut> crowded = new ArrayList<>();
    boolean allRaised = true;
    double crowding = 0;
    for (int index = 0; index < graph.cuts().size(); index++) {
      Cut cut = graph.cuts().get(index);
      Estimate now = answer.crowding().get(index);
      Level before = levels.put(cut.variable(), new Level(cut.ceiling(), now));
      boolean raised = before != null && before.ceiling < cut.ceiling();
      boolean persists = before != null && raised && persists(before.crowding, now);
      if (persists && !finiteHorizon && hasSeenEnough(graph, cut, now)) {
        throw drifting(cut);
      }
      double allowed = MARGIN_SHARE * task.settings().error() / graph.cuts().size();
      if (persists || !(now.value() - now.error() <= allowed)) {
        crowded.add(cut);
      }
      allRaised &= raised;
      crowding += Math.abs(now.value()) + now.error();
    }
    Answer earlier = previous;
    previous = answer;
    raise(graph, answer, crowded, crowding);
    if (answer.allowsForCuts()) {
      settled = crowded.isEmpty() && allRaised;
      return answer;
    }
    boolean comparable = crowded.isEmpty() && allRaised && Double.isFinite(answer.worstError());
    return comparable && earlier != null ? compare(answer, earlier, crowding) : null;
  }

  private static boolean persists(Estimate before, Estimate now) {
    double least = now.value() - now.error();
    return least > 0 && least >= NOT_THINNING * (before.value() + before.error());
  }

  private boolean hasSeenEnough(StateGraph graph, Cut cut, Estimate crowding) {
    if (task.settings().askedStates() != null) {
      return graph.size() > task.settings().maxStates() / 4;
    }
    boolean piledUp =
        crowding.value() > PILED_UP
            && cut.room() >= ROOM_TO_PILE_UP
            && graph.size() >= STATES_TO_PILE_UP;
    boolean spread = cut.room() >= ROOM_TO_SPREAD && graph.edgeCount() >= EDGES_TO_SPREAD;
    return graph.size() >= STATES_TO_GIVE_UP || (!cut.easing() && (piledUp || spread));
  }

  private void raise(StateGraph graph, Answer answer, List<Cut> crowded, double crowding) {
    boolean blind = !Double.isFinite(answer.worstError() + crowding);
    if (blind && crowded.isEmpty() && graph.size() >= STATES_TO_SEARCH) {
      throw new LimitException(
          "no finite answer was found with %s, and there may be none; try --engine simulation"
              .formatted(describe(graph)));
    }
    for (int index = 0; index < graph.cuts().size(); index++) {
      Cut cut = graph.cuts().get(index);
      if (crowded.contains(cut)) {
        ceilings.raise(cut.variable(), answer.crowding().get(index).value() < SPARSE ? 1.5 : 2);
      } else if (crowded.isEmpty()) {
        ceilings.raise(cut.variable(), blind ? 2 : CONFIRMING_GROWTH);
      }
    }
  }

  private Answer compare(Answer answer, Answer earlier, double crowding) {
    settled = true;
    List<Series> measures = new ArrayList<>();
    for (Series series : answer.measures()) {
      List<Estimate> before = earlier.measures().get(measures.size()).estimates();
      List<Estimate> estimates = new ArrayList<>();
      for (Estimate now : series.estimates()) {
        Estimate then = before.get(estimates.size());
        double change = Math.abs(now.value() - then.value());
        double blur = now.error() + then.error();
        settled &= change <= blur && Double.isFinite(blur);
        double error = now.error() + SAFETY * (change + blur);
        estimates.add(
            new Estimate(now.value(), error + crowding * Math.max(1, Math.abs(now.value()))));
      }
      measures.add(new Series(series.name(), estimates));
    }
    return new Answer(measures, Guarantee.ESTIMATE, answer.crowding(), true);
  }

  /** Says where the graph is cut off. */
  String describe(StateGraph graph) {
    StringJoiner text = new StringJoiner(", ");
    for (Cut cut : graph.cuts()) {
      text.add("'" + name(cut) + "' cut off at " + cut.ceiling());
    }
    return text.toString();
  }

  private LimitException drifting(Cut cut) {
    return LimitException.conclusive(
        ("'%s' grows without end: followed up to %s, it shows no sign of settling; bound it with"
                + " 'inhibit', lower the load, or ask for a transient analysis")
            .formatted(name(cut), cut.ceiling()));
  }

  private String name(Cut cut) {
    return task.system().variables().get(cut.variable());
  }
}
