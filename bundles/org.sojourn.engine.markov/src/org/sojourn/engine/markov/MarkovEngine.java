package org.sojourn.engine.markov;

import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.markov.graph.TimerKinds;
import org.sojourn.markov.query.Analysis;
import org.sojourn.markov.query.Memoryless;

/** Solves a system of exponential and immediate timers as a continuous-time Markov chain. */
public final class MarkovEngine implements Engine {
  private static final String NAME = "markov";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int bestRank() {
    return Rank.MEMORYLESS;
  }

  @Override
  public boolean serves(Query query) {
    return Analysis.serves(query);
  }

  @Override
  public Support supports(Task task) {
    List<String> reasons = Analysis.obstacles(task);
    BitSet general = TimerKinds.of(task.system()).general();
    if (!general.isEmpty()) {
      reasons.add(
          Obstacles.names(task.system(), general)
              + (general.cardinality() == 1 ? " is" : " are")
              + " neither exponential nor immediate; try --engine restricted, regenerative or"
              + " simulation");
    }
    if (!reasons.isEmpty()) {
      return new Support.Refusal(reasons);
    }
    return new Support.Offer(
        Rank.MEMORYLESS,
        "every delay is exponential or immediate",
        () -> new Analysis(task, new Memoryless(NAME)).solve());
  }
}
