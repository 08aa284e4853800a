package org.sojourn.markov.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.TimedSystem;

/** Some state that lasts has several general timers, or one that is suspended. */
public final class TimerConflict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<String> reasons = new ArrayList<>();

  TimerConflict(TimedSystem system, BitSet concurrent, BitSet suspended) {
    if (!concurrent.isEmpty()) {
      reasons.add(
          Obstacles.names(system, concurrent)
              + " have general delays, and more than one of them can be enabled at once; try"
              + " --engine regenerative or --engine simulation");
    }
    if (!suspended.isEmpty()) {
      reasons.add(
          Obstacles.names(system, suspended)
              + " can be suspended while a general delay runs; try --engine simulation");
    }
  }

  /** Returns what stands in the way, and what to try. */
  public List<String> reasons() {
    return List.copyOf(reasons);
  }

  @Override
  public String getMessage() {
    return String.join("; ", reasons);
  }
}
