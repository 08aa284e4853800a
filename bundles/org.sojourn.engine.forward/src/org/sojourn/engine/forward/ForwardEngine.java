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
  public Support supports(Task task) {
    if (task.query() instanceof Query.Transient query) {
      return Calculus.offering(task, () -> overTime(task, query));
    }
    return new Support.Refusal(List.of("it looks only a finite time ahead, as transient does"));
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
