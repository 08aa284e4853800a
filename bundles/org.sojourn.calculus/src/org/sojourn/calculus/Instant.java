package org.sojourn.calculus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.chain.AbsorbingChain;
import org.sojourn.math.chain.SparseRow;

/**
 * Follows the firings of one instant until time must pass: ties, immediate timers, and loops of
 * them, which are solved exactly as an absorbing chain.
 */
final class Instant {
  private static final int MOST_STEPS = 300_000;

  /** A state within the instant, with the timers from before it and those with no time left. */
  private record Moment(State state, BitSet kept, BitSet due) {
    Key asKey() {
      return new Key(state, kept, due);
    }
  }

  /** A moment as found by the breadth-first search. */
  static final class Step {
    private final Moment moment;
    private final int index;
    private final @Nullable Step parent;
    private final BitSet firedToReach;
    private final SortedMap<Integer, Double> next = new TreeMap<>();
    private List<Outcome> outcomes = List.of();
    private @Nullable Site site;

    private Step(Moment moment, int index, @Nullable Step parent, BitSet firedToReach) {
      this.moment = moment;
      this.index = index;
      this.parent = parent;
      this.firedToReach = firedToReach;
    }

    State state() {
      return moment.state;
    }

    List<Outcome> outcomes() {
      return outcomes;
    }

    /** Returns the timers fired on a shortest way here. */
    List<Integer> run() {
      Deque<Integer> run = new ArrayDeque<>();
      for (Step step = this; step != null; step = step.parent) {
        step.firedToReach.stream().forEach(run::addFirst);
      }
      return List.copyOf(run);
    }
  }

  private final StateSpace states;
  private final TimedSystem system;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Key, Step> known = new HashMap<>();
  private final SortedMap<Integer, Double> start = new TreeMap<>();

  private Instant(StateSpace states) {
    this.states = states;
    this.system = states.system();
  }

  /** Resolves the instant at which the process starts. */
  static Burst initial(StateSpace states) {
    Instant instant = new Instant(states);
    for (TimedSystem.Start first : states.system().starts()) {
      BitSet none = new BitSet();
      instant.arrive(null, new Outcome(first.probability(), first.state(), none, none));
    }
    return instant.resolve();
  }

  /** Resolves the instant at which the timers {@code due} run out in a site. */
  static Burst after(StateSpace states, Site site, BitSet due) {
    Instant instant = new Instant(states);
    BitSet running = (BitSet) site.general().clone();
    running.andNot(due);
    BitSet waiting = (BitSet) due.clone();
    waiting.or(site.blocked());
    instant.link(null, new Moment(site.state(), running, waiting), new BitSet(), 1);
    return instant.resolve();
  }

  private void link(@Nullable Step from, Moment moment, BitSet fired, double probability) {
    Step step = known.get(moment.asKey());
    if (step == null) {
      step = new Step(moment, steps.size(), from, fired);
      steps.add(step);
      known.put(moment.asKey(), step);
    }
    (from == null ? start : from.next).merge(step.index, probability, Double::sum);
  }

  private void arrive(@Nullable Step from, Outcome outcome) {
    BitSet kept = from == null ? new BitSet() : (BitSet) from.moment.kept.clone();
    BitSet due = from == null ? new BitSet() : (BitSet) from.moment.due.clone();
    kept.and(outcome.kept());
    due.and(outcome.kept());
    BitSet fresh;
    try {
      fresh = system.active(outcome.next());
    } catch (ModelFault fault) {
      throw new InstantFault(
          fault, new Step(new Moment(outcome.next(), kept, due), -1, from, outcome.fired()).run());
    }
    fresh.andNot(outcome.kept());
    fresh.and(states.instantTimers());
    draw(from, new Moment(outcome.next(), kept, due), outcome, fresh, 0, outcome.probability());
  }

  /** Branches on which of the fresh timers, from index {@code first} on, are due at once. */
  private void draw(
      @Nullable Step from,
      Moment moment,
      Outcome outcome,
      BitSet fresh,
      int first,
      double probability) {
    double remaining = probability;
    for (int timer = fresh.nextSetBit(first); timer >= 0; timer = fresh.nextSetBit(timer + 1)) {
      Law law = states.law(timer);
      if (!law.isImmediate()) {
        Moment later = new Moment(moment.state, moment.kept, (BitSet) moment.due.clone());
        draw(from, later, outcome, fresh, timer + 1, remaining * law.delayed());
        remaining *= law.instant();
      }
      moment.due.set(timer);
    }
    if (steps.size() > 2 * MOST_STEPS) {
      throw new StateLimitException();
    }
    link(from, moment, outcome.fired(), remaining);
  }

  private Burst resolve() {
    boolean landed = false;
    for (int index = 0; index < steps.size(); index++) {
      states.poll();
      if (index == MOST_STEPS) {
        throw new Traps(system, steps).endless(landed);
      }
      Step step = steps.get(index);
      expand(step);
      landed |= step.site != null;
    }
    SparseRow[] moves = new SparseRow[steps.size()];
    boolean[] ends = new boolean[steps.size()];
    boolean forward = true;
    for (Step step : steps) {
      moves[step.index] = SparseRow.of(step.next);
      ends[step.index] = step.site != null;
      forward &= step.next.isEmpty() || step.next.firstKey() > step.index;
    }
    double[] visits = new double[steps.size()];
    start.forEach((index, probability) -> visits[index] = probability);
    states.noteInstant(steps.size());
    if (forward) {
      for (Step step : steps) {
        step.next.forEach((next, share) -> visits[next] += visits[step.index] * share);
      }
      return burst(visits);
    }
    new Traps(system, steps).reject(moves, ends);
    double[] passing = new AbsorbingChain(moves, ends, states::poll).visits(visits);
    for (Step step : steps) {
      step.next.forEach((next, share) -> visits[next] += passing[step.index] * share);
    }
    return burst(visits);
  }

  private void expand(Step step) {
    State state = step.state();
    try {
      if (states.stops(state)) {
        step.site = states.stopped(state);
        return;
      }
      BitSet active = system.active(state);
      BitSet progressing = system.progressing(state, active);
      if (!step.moment.due.intersects(progressing)) {
        step.site = states.site(state, active, progressing);
        return;
      }
      progressing.and(step.moment.due);
      step.outcomes = system.outcomes(state, progressing);
    } catch (ModelFault fault) {
      throw new InstantFault(fault, step.run());
    }
    for (Outcome outcome : step.outcomes) {
      arrive(step, outcome);
    }
  }

  private Burst burst(double[] visits) {
    Tally tally = new Tally();
    Map<Key, Landing> landings = new LinkedHashMap<>();
    for (Step step : steps) {
      double share = visits[step.index];
      for (Outcome outcome : step.outcomes) {
        tally.add(outcome, share * outcome.probability());
      }
      Site site = step.site;
      if (site != null) {
        BitSet kept = (BitSet) step.moment.kept.clone();
        kept.and(site.general());
        new Landing(share, site, kept, step.run()).addTo(landings);
      }
    }
    return new Burst(List.copyOf(landings.values()), tally);
  }
}
