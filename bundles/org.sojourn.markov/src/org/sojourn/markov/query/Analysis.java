package org.sojourn.markov.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Task;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Ceilings;
import org.sojourn.markov.graph.Explorer;
import org.sojourn.markov.graph.StateGraph;
import org.sojourn.markov.query.Question.Answer;

/** One task solved by one {@link Method}: explore, answer, and again if the graph was cut off. */
public final class Analysis {
  private final Task task;
  private final Method method;
  private final Crew crew;
  private final Question question;
  private final Ceilings ceilings;
  private final Truncation truncation;
  private @Nullable Result best;
  private String cuts = "";

  /** Takes a task in whose way {@link #obstacles} finds nothing. */
  public Analysis(Task task, Method method) {
    this.task = task;
    this.method = method;
    this.crew = new Crew(task.watch(), task.settings().parallelism());
    if (task.query() instanceof Query.Steady steady) {
      question = new SteadyQuestion(steady, method, crew);
    } else if (task.query() instanceof Query.MeanTime meanTime) {
      question = new MeanTimeQuestion(meanTime, method, crew);
    } else {
      question = new TransientQuestion((Query.Transient) task.query(), method, crew);
    }
    this.ceilings = new Ceilings(task.system());
    this.truncation = new Truncation(task, ceilings, question.scope().finiteHorizon());
  }

  /** Tells whether this kind of query is known. */
  public static boolean serves(Query query) {
    return query instanceof Query.Steady
        || query instanceof Query.Transient
        || query instanceof Query.MeanTime;
  }

  /** Returns the reasons, in a new list, why no method on this graph can serve the task. */
  public static List<String> obstacles(Task task) {
    List<String> reasons = new ArrayList<>(Obstacles.intervalDelays(task.system()));
    if (!serves(task.query())) {
      reasons.add("it serves only steady, transient and mean-time; try --engine auto");
    }
    return reasons;
  }

  /** Builds the graph, and throws as {@link Explorer#explore} does. */
  public StateGraph explore(int mostStates) {
    return new Explorer(task.system(), question.scope(), ceilings, mostStates, crew).explore();
  }

  /**
   * Returns an answer at the accuracy asked.
   *
   * @throws LimitException if there is none, with the best result whose errors are known
   */
  public Result solve() {
    try {
      boolean goOn = true;
      while (goOn && (best == null || best.worstError() > task.settings().error())) {
        goOn = improve();
      }
    } catch (LimitException limit) {
      throw limit.isConclusive() ? limit : new LimitException(limit.getMessage() + cuts, partial());
    }
    if (best != null && best.worstError() <= task.settings().error()) {
      return best;
    }
    throw new LimitException(shortfall(), partial());
  }

  /** Solves one graph, and tells whether a larger one may do better. */
  private boolean improve() {
    StateGraph graph = explore(task.settings().maxStatesOr(Integer.MAX_VALUE));
    double error = task.settings().error();
    if (graph.cuts().isEmpty()) {
      keep(question.answer(graph, error), graph, List.of());
      return false;
    }
    Answer answer = question.answer(graph, error * Truncation.SOLVER_SHARE);
    crew.check();
    cuts = "";
    Answer whole = truncation.review(graph, answer);
    cuts = " (the last attempt had " + truncation.describe(graph) + ")";
    if (whole != null) {
      keep(whole, graph, List.of("not all states were explored: " + truncation.describe(graph)));
    }
    return !truncation.isSettled();
  }

  private void keep(Answer answer, StateGraph graph, List<String> warnings) {
    if (best != null && best.worstError() < answer.worstError()) {
      return;
    }
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("markings", (long) graph.size());
    statistics.put("edges", graph.edgeCount());
    best =
        new Result(
            method.name(),
            "",
            answer.guarantee(),
            task.watch().seconds(),
            task.query() instanceof Query.Transient asked ? asked.times() : List.of(),
            answer.measures(),
            statistics,
            warnings);
  }

  private @Nullable Result partial() {
    return best != null && Double.isFinite(best.worstError()) ? best : null;
  }

  private String shortfall() {
    if (task.watch().isOutOfTime()) {
      return task.watch().timeoutMessage();
    }
    for (Series series : best == null ? List.<Series>of() : best.measures()) {
      if (series.estimates().stream().anyMatch(each -> Double.isInfinite(each.scaledError()))) {
        return task.query() instanceof Query.Steady
            ? Obstacles.undefined(series.name())
            : "'%s' is too large to be computed".formatted(series.name());
      }
    }
    return "rounding or slow convergence keeps the error above %s; try a larger --error"
        .formatted(task.settings().error());
  }
}
