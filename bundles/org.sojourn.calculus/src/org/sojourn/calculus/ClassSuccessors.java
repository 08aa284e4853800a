package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.density.Density;

/** The successors of stochastic classes, one firing at a time and not normalised. */
final class ClassSuccessors {
  /** What tells the edges from a class apart. */
  record Label(BitSet fired, State next) {}

  private final StateSpace states;
  private final TimedSystem system;
  private final Steps steps;

  ClassSuccessors(StateSpace states, Steps steps) {
    this.states = states;
    this.system = states.system();
    this.steps = steps;
  }

  StochasticClass initial(State state) {
    Map<Label, StochasticClass> found = new HashMap<>();
    Outcome start = new Outcome(1, state, new BitSet(), new BitSet());
    arrive(List.of(), Density.of(steps.space(), steps.real(1)), start, found);
    return found.values().iterator().next();
  }

  /** Returns the rates of the exponential timers that can fire in a state. */
  SortedMap<Integer, Double> rates(State state) {
    SortedMap<Integer, Double> rates = new TreeMap<>();
    system.progressing(state, system.active(state)).stream()
        .filter(timer -> !isGeneral(timer) && system.rate(state, timer) > 0)
        .forEach(timer -> rates.put(timer, system.rate(state, timer)));
    return rates;
  }

  private boolean isGeneral(int timer) {
    return system.timers().get(timer).delay() instanceof Delay.General;
  }

  Map<Label, StochasticClass> of(StochasticClass from) {
    Map<Label, StochasticClass> found = new LinkedHashMap<>();
    from.parts().forEach((clocks, density) -> race(from.state(), clocks, density, found));
    return found;
  }

  private void race(
      State state, List<Clock> clocks, Density density, Map<Label, StochasticClass> found) {
    BitSet progressing = system.progressing(state, system.active(state));
    BitSet due = due(clocks, progressing);
    if (!due.isEmpty()) {
      fire(state, due, clocks, density, found);
      return;
    }
    // Only immediate timers can be suspended here, and they stay due while time passes.
    List<Clock> running = clocks.stream().filter(clock -> progressing.get(clock.timer())).toList();
    SortedMap<Integer, Double> rates = rates(state);
    BigDecimal total =
        rates.values().stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    Passage free = passage(true, density.points(), 0, running);
    Density waiting = rates.isEmpty() ? density : steps.waiting(total, density, free, false);
    rates.forEach(
        (timer, rate) -> {
          BitSet own = new BitSet();
          own.set(timer);
          fire(state, own, free.after().clocks(), waiting.scaled(steps.real(rate)), found);
        });
    Map<Integer, Long> deadlines = new TreeMap<>();
    running.forEach(clock -> deadlines.merge(clock.point(), clock.offset(), Math::min));
    deadlines.forEach(
        (point, offset) -> {
          Passage passage = passage(false, point, offset, running);
          List<Clock> after = passage.after().clocks();
          Density passed = steps.waiting(total, density, passage, false);
          fire(state, due(after, progressing), after, passed, found);
        });
  }

  private static Passage passage(boolean free, int point, long offset, List<Clock> clocks) {
    List<Long> lifetimes = Collections.nCopies(clocks.size(), 0L);
    return new Passage(free, point, offset, clocks, lifetimes, Rebase.at(point, offset, clocks));
  }

  private static BitSet due(List<Clock> clocks, BitSet progressing) {
    BitSet due = new BitSet();
    clocks.forEach(clock -> due.set(clock.timer(), clock.point() == 0 && clock.offset() == 0));
    due.and(progressing);
    return due;
  }

  private void fire(
      State state,
      BitSet due,
      List<Clock> clocks,
      Density density,
      Map<Label, StochasticClass> found) {
    if (!density.isZero()) {
      for (Outcome outcome : system.outcomes(state, due)) {
        arrive(clocks, density.scaled(steps.real(outcome.probability())), outcome, found);
      }
    }
  }

  private void arrive(
      List<Clock> clocks, Density density, Outcome outcome, Map<Label, StochasticClass> found) {
    Rebase kept =
        Rebase.at(
            0, 0, clocks.stream().filter(clock -> outcome.kept().get(clock.timer())).toList());
    BitSet fresh = system.active(outcome.next());
    kept.clocks().forEach(clock -> fresh.clear(clock.timer()));
    StochasticClass target =
        found.computeIfAbsent(
            new Label(outcome.fired(), outcome.next()),
            label -> new StochasticClass(label.next, new LinkedHashMap<>()));
    List<Integer> general = fresh.stream().filter(this::isGeneral).boxed().toList();
    draw(kept.clocks(), density.project(kept.projection(), false), general, target);
  }

  /** Adds the parts for all modes of the fresh timers. */
  private void draw(
      List<Clock> clocks, Density density, List<Integer> fresh, StochasticClass target) {
    states.poll();
    if (fresh.isEmpty()) {
      Rebase normal =
          Rebase.at(0, 0, clocks.stream().sorted(Comparator.comparingInt(Clock::timer)).toList());
      target
          .parts()
          .computeIfAbsent(normal.clocks(), key -> new Density(steps.space(), density.points()))
          .add(density.project(normal.projection(), false));
      return;
    }
    int timer = fresh.get(0);
    Law law = states.law(timer);
    List<Law.Mode> modes = new ArrayList<>(List.of(new Law.Mode(0, law.instant())));
    law.modes()
        .forEach(mode -> modes.add(new Law.Mode(mode.ticks(), mode.probability() * law.delayed())));
    modes.removeIf(mode -> mode.probability() == 0);
    for (Law.Mode mode : modes) {
      boolean continuous = mode.ticks() == Law.CONTINUOUS;
      List<Clock> more = new ArrayList<>(clocks);
      more.add(
          new Clock(timer, continuous ? density.points() : 0, Math.max(0, mode.ticks()), true));
      Density weighted = density.scaled(steps.real(mode.probability()));
      Density joint = continuous ? steps.withDeadline(weighted, timer) : weighted;
      draw(more, joint, fresh.subList(1, fresh.size()), target);
    }
  }
}
