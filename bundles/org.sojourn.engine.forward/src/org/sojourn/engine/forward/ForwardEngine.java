package org.sojourn.engine.forward;

import java.util.Collections;
import java.util.List;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Outlook;
import org.sojourn.calculus.PathWalk;
import org.sojourn.calculus.Regenerations;

/** Analyses that need no regeneration, since they look only so far ahead. */
public final class ForwardEngine implements Engine {
  static final String NAME = "forward";

  /** The horizon need only lie a little beyond the last time. */
  private static final int MARGIN_DIVISOR = 4096;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int bestRank() {
    return Rank.GENERAL;
  }

  @Override
  public boolean serves(Query query) {
    return query instanceof Query.Transient
        || query instanceof Query.Path
        || (query instanceof Query.Classes classes && classes.stochastic());
  }

  @Override
  public Support supports(Task task) {
    if (task.query() instanceof Query.Transient query) {
      return Calculus.offering(task, () -> overTime(task, query));
    }
    if (task.query() instanceof Query.Path query) {
      return Calculus.offering(task, () -> along(task, query));
    }
    if (task.query() instanceof Query.Classes query && query.stochastic()) {
      return Calculus.offering(task, () -> classes(task));
    }
    return new Support.Refusal(
        List.of("it serves only transient, path and classes --stochastic; try --engine auto"));
  }

  private static Support along(Task task, Query.Path query) {
    PathWalk walk = new PathWalk(task, query);
    return new Support.Offer(
        Rank.GENERAL,
        "no timer with a memory is suspended on the way",
        () -> new PathAnalysis(task, walk).solve());
  }

  private static Support classes(Task task) {
    Calculus calculus = Calculus.unlimited(task, null);
    Regenerations regenerations = calculus.regenerations();
    if (!regenerations.suspensions().isEmpty()) {
      return new Support.Refusal(regenerations.suspensions());
    }
    return new Support.Offer(
        Rank.GENERAL,
        "every class has a density on a zone",
        () -> ClassReport.of(calculus, regenerations.resetInEveryCycle()));
  }

  private static Support overTime(Task task, Query.Transient query) {
    Calculus calculus =
        Calculus.upTo(task, query.stop(), Collections.max(query.times()), MARGIN_DIVISOR);
    Outlook outlook = calculus.outlook();
    if (!outlook.obstacles().isEmpty()) {
      return new Support.Refusal(outlook.obstacles());
    }
    return new Support.Offer(
        Rank.GENERAL,
        "it needs no regenerations",
        () -> new ForwardTransient(calculus, query, outlook).solve());
  }
}
