package org.sojourn.engine.restricted;

import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.markov.graph.TimerConflict;
import org.sojourn.markov.graph.TimerKinds;
import org.sojourn.markov.query.Analysis;

/** Solves a system under the enabling restriction: no state that lasts has two general timers. */
public final class RestrictedEngine implements Engine {
  static final String NAME = "restricted";

  /** A conflict beyond so many states is found while solving, which spares the other engines. */
  private static final int STATES_TO_LOOK_AT = 5000;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int bestRank() {
    return Rank.ONE_TIMER;
  }

  @Override
  public boolean serves(Query query) {
    return Analysis.serves(query);
  }

  @Override
  public Support supports(Task task) {
    List<String> reasons = Analysis.obstacles(task);
    boolean chosen = !task.settings().engine().equals(Settings.AUTO);
    if (reasons.isEmpty() && !chosen && TimerKinds.of(task.system()).general().isEmpty()) {
      reasons.add("no delay is general, so it would only repeat the work of 'markov'");
    }
    if (reasons.isEmpty() && mayConflict(task)) {
      reasons = earlyConflicts(task);
    }
    if (!reasons.isEmpty()) {
      return new Support.Refusal(reasons);
    }
    return new Support.Offer(
        Rank.ONE_TIMER, "at most one general timer runs at a time", () -> solve(task));
  }

  private static boolean mayConflict(Task task) {
    BitSet general = TimerKinds.of(task.system()).general();
    return general.cardinality() > 1
        || (!general.isEmpty() && task.system().timers().get(general.nextSetBit(0)).suspendable());
  }

  private static List<String> earlyConflicts(Task task) {
    try {
      analysis(task).explore(STATES_TO_LOOK_AT);
      return List.of();
    } catch (TimerConflict conflict) {
      return conflict.reasons();
    } catch (LimitException undecided) {
      return List.of();
    }
  }

  private static Result solve(Task task) {
    try {
      return analysis(task).solve();
    } catch (TimerConflict conflict) {
      throw new LimitException(conflict.getMessage());
    }
  }

  private static Analysis analysis(Task task) {
    return new Analysis(task, new OneTimer(task.system()));
  }
}
