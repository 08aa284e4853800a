package org.sojourn.calculus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.chain.Components;
import org.sojourn.math.chain.SparseRow;

/** Finds and describes the parts of an instant that time can never leave. */
final class Traps {
  private final TimedSystem system;
  private final List<Instant.Step> steps;

  Traps(TimedSystem system, List<Instant.Step> steps) {
    this.system = system;
    this.steps = steps;
  }

  /** Throws for the trap that is reached first, if there is one. */
  void reject(SparseRow[] moves, boolean[] ends) {
    int[][] successors = new int[moves.length][];
    Arrays.setAll(successors, step -> moves[step].columns());
    Components components = new Components(successors);
    BitSet seen = new BitSet();
    for (int step = 0; step < moves.length; step++) {
      int component = components.of(step);
      if (!ends[step] && !seen.get(component) && components.isClosed(component)) {
        BitSet fired = new BitSet();
        for (int member : components.members(component)) {
          addFired(fired, steps.get(member));
        }
        throw fault(fired, "", steps.get(step).run());
      }
      seen.set(component);
    }
  }

  /** Describes an instant that is still going on after very many steps. */
  RuntimeException endless(boolean landed) {
    BitSet fired = new BitSet();
    steps.subList(steps.size() / 2, steps.size()).forEach(step -> addFired(fired, step));
    int[] midway = steps.get(steps.size() / 2).state().toArray();
    int[] last = steps.get(steps.size() - 1).state().toArray();
    int growing = 0;
    boolean draining = false;
    for (int variable = 0; variable < last.length; variable++) {
      int growth = last[variable] - midway[variable];
      growing = growth > last[growing] - midway[growing] ? variable : growing;
      draining |= growth < -Math.sqrt(midway[variable]) - 1;
    }
    if (landed || draining || last.length == 0 || last[growing] <= midway[growing]) {
      return new LimitException(
          "%s can pass through more than %s states in no time; simplify that loop"
              .formatted(Obstacles.names(system, fired), steps.size() - 1));
    }
    List<Integer> run = steps.get(steps.size() - 1).run();
    int entry = 0;
    while (entry < run.size() && !fired.get(run.get(entry))) {
      entry++;
    }
    String detail =
        ", and '%s' has grown to %s with no end in sight"
            .formatted(system.variables().get(growing), last[growing]);
    return fault(fired, detail, run.subList(0, entry));
  }

  private static void addFired(BitSet fired, Instant.Step step) {
    for (Outcome outcome : step.outcomes()) {
      fired.or(outcome.fired());
    }
  }

  private InstantFault fault(BitSet fired, String detail, List<Integer> run) {
    String verb = fired.cardinality() == 1 ? " fires" : " fire";
    String message =
        Obstacles.names(system, fired) + verb + " forever in a loop that takes no time";
    return new InstantFault(
        new ModelFault(system.timers().get(fired.nextSetBit(0)).location(), message + detail), run);
  }
}
