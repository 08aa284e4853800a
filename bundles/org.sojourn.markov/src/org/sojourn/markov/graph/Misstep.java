package org.sojourn.markov.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Steps.Point;
import org.sojourn.markov.graph.Steps.Step;

/**
 * A fault of the model and the states it shows in. The graph forgets the states that take no time,
 * so the shortest run to a fault is looked for anew.
 */
final class Misstep extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ModelFault fault;
  private final transient Set<State> states;

  private record Trail(Point point, @Nullable Trail before, @Nullable BitSet fired) {}

  Misstep(ModelFault fault, Set<State> states) {
    super(fault);
    this.fault = fault;
    this.states = states;
  }

  /** Returns the fault with a shortest run to it, or without if the time runs out. */
  ModelFault explained(Steps steps, Crew crew) {
    Deque<Trail> open = new ArrayDeque<>();
    for (TimedSystem.Start start : steps.system.starts()) {
      open.add(new Trail(Steps.fresh(start.state()), null, null));
    }
    Set<Point> seen = new HashSet<>();
    while (!open.isEmpty() && crew.proceed()) {
      Trail trail = open.removeFirst();
      if (states.contains(trail.point.state())) {
        return fault.after(run(steps.system, trail));
      }
      for (Step step : seen.add(trail.point) ? onward(steps, trail.point) : List.<Step>of()) {
        Outcome firing = step.firing();
        if (firing == null) {
          open.addFirst(new Trail(step.next(), trail, null));
        } else if (!seen.contains(step.next())) {
          open.addLast(new Trail(step.next(), trail, firing.fired()));
        }
      }
    }
    return fault;
  }

  private static List<Step> onward(Steps steps, Point point) {
    try {
      List<Step> atOnce = steps.from(point);
      return !atOnce.isEmpty() || steps.stopsIn(point.state()) ? atOnce : later(steps, point);
    } catch (ModelFault another) {
      return List.of();
    }
  }

  private static List<Step> later(Steps steps, Point point) {
    State state = point.state();
    BitSet running = steps.system.progressing(state, steps.system.active(state));
    BitSet general = Steps.common(running, steps.kinds.general());
    List<Step> later = new ArrayList<>();
    for (int timer = running.nextSetBit(0); timer >= 0; timer = running.nextSetBit(timer + 1)) {
      if (general.get(timer) ? general.cardinality() == 1 : steps.system.rate(state, timer) > 0) {
        for (Outcome firing : steps.outcomes(state, timer)) {
          later.add(new Step(1, steps.after(firing, general.nextSetBit(0)), firing));
        }
      }
    }
    return later;
  }

  private static List<String> run(TimedSystem system, Trail end) {
    Deque<String> run = new ArrayDeque<>();
    for (Trail trail = end; trail != null; trail = trail.before) {
      if (trail.fired != null) {
        StringJoiner names = new StringJoiner(" & ");
        trail.fired.stream().forEach(timer -> names.add(system.timers().get(timer).name()));
        run.addFirst(names.toString());
      }
    }
    return List.copyOf(run);
  }
}
