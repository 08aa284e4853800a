package org.sojourn.markov.graph;

import static org.sojourn.markov.graph.TimerKinds.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/** The single steps of a system within an instant: firings, and draws of delays that may be 0. */
final class Steps {
  private static final BitSet NO_TIMERS = new BitSet();

  final TimedSystem system;
  final TimerKinds kinds;
  private final @Nullable StateFunction stop;
  private final BitSet sometimesZero = new BitSet();
  private final BitSet[] singletons;

  /**
   * A point within an instant. Nobody modifies the sets.
   *
   * @param drawn the timers whose delay may be 0, and is known to be or not to be
   * @param zero those of them whose delay is 0
   * @param running the general timer that has run since before the instant, if any
   */
  record Point(State state, BitSet drawn, BitSet zero, int running) {}

  /** A way on from a point; a draw has no firing. */
  record Step(double probability, Point next, @Nullable Outcome firing) {}

  Steps(TimedSystem system, @Nullable StateFunction stop) {
    this.system = system;
    this.kinds = TimerKinds.of(system);
    this.stop = stop;
    singletons = new BitSet[system.timers().size()];
    for (int timer = 0; timer < singletons.length; timer++) {
      singletons[timer] = new BitSet();
      singletons[timer].set(timer);
      sometimesZero.set(timer, kinds.zeroMasses()[timer] > 0);
    }
  }

  static Point fresh(State state) {
    return new Point(state, NO_TIMERS, NO_TIMERS, NONE);
  }

  boolean stopsIn(State state) {
    return stop != null && stop.valueIn(state) != 0;
  }

  /** Tells whether a state that has lasted once will always do so. */
  boolean lastingIsCertain() {
    return sometimesZero.isEmpty();
  }

  boolean everyStateLasts() {
    return sometimesZero.isEmpty() && kinds.immediate().isEmpty();
  }

  /** Returns what may happen when one timer runs out alone. */
  List<Outcome> outcomes(State state, int timer) {
    return system.outcomes(state, singletons[timer]);
  }

  /**
   * Returns the only outcome of a timer with no timer kept, or null if that is not quick to find.
   */
  @Nullable Outcome soleOutcome(State state, int timer) {
    State next = system.successor(state, timer);
    return next == null ? null : new Outcome(1, next, singletons[timer], NO_TIMERS);
  }

  /** Returns the point after the firing that ends a stay, in which {@code general} was running. */
  Point after(Outcome firing, int general) {
    if (general == NONE || !firing.kept().get(general)) {
      return fresh(firing.next());
    }
    return new Point(firing.next(), singletons[general], NO_TIMERS, general);
  }

  /** Returns the ways on, of which there is none if time passes or the run stops. */
  List<Step> from(Point point) {
    if (stopsIn(point.state)) {
      return List.of();
    }
    BitSet active = system.active(point.state);
    for (int t = sometimesZero.nextSetBit(0); t >= 0; t = sometimesZero.nextSetBit(t + 1)) {
      if (active.get(t) && !point.drawn.get(t)) {
        return draw(point, t);
      }
    }
    if (!active.intersects(kinds.immediate()) && point.zero.isEmpty()) {
      return List.of();
    }
    BitSet due = union(kinds.immediate(), point.zero);
    due.and(system.progressing(point.state, active));
    List<Step> steps = new ArrayList<>();
    for (Outcome firing : due.isEmpty() ? List.<Outcome>of() : system.outcomes(point.state, due)) {
      BitSet kept = firing.kept();
      int running = point.running != NONE && kept.get(point.running) ? point.running : NONE;
      Point next =
          new Point(firing.next(), common(point.drawn, kept), common(point.zero, kept), running);
      steps.add(new Step(firing.probability(), next, firing));
    }
    return steps;
  }

  private List<Step> draw(Point point, int timer) {
    BitSet drawn = union(point.drawn, singletons[timer]);
    BitSet zero = union(point.zero, singletons[timer]);
    double positive = TimerKinds.positiveMass((Delay.General) system.timers().get(timer).delay());
    return List.of(
        new Step(
            kinds.zeroMasses()[timer], new Point(point.state, drawn, zero, point.running), null),
        new Step(positive, new Point(point.state, drawn, point.zero, point.running), null));
  }

  private static BitSet union(BitSet left, BitSet right) {
    BitSet union = (BitSet) left.clone();
    union.or(right);
    return union;
  }

  static BitSet common(BitSet left, BitSet right) {
    if (!left.intersects(right)) {
      return NO_TIMERS;
    }
    BitSet common = (BitSet) left.clone();
    common.and(right);
    return common;
  }
}
