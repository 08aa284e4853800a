package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;

/**
 * What is simulated and observed. All threads share it.
 *
 * @param samplers one for each timer that is not exponential, and null for the others
 * @param stop makes a state absorbing where it is not zero
 * @param functions those whose values are observed
 */
record Subject(
    TimedSystem system,
    Timescale timescale,
    List<Shape> shapes,
    @Nullable Sampler[] samplers,
    @Nullable StateFunction stop,
    List<StateFunction> functions) {

  /** Prepares runs of any length. */
  static Subject of(
      TimedSystem system, @Nullable StateFunction stop, List<StateFunction> functions) {
    return of(system, List.of(), true, stop, functions);
  }

  /** Prepares runs that are observed at some times, which are as {@link Timescale} takes them. */
  static Subject of(
      TimedSystem system,
      List<BigDecimal> times,
      boolean endless,
      @Nullable StateFunction stop,
      List<StateFunction> functions) {
    Map<Integer, Shape> byTimer = new LinkedHashMap<>();
    for (int index = 0; index < system.timers().size(); index++) {
      Timer timer = system.timers().get(index);
      if (timer.delay() instanceof Delay.General general) {
        byTimer.put(index, Shape.of(timer, general));
      }
    }
    List<Shape> shapes = List.copyOf(byTimer.values());
    Timescale timescale = new Timescale(shapes, times, endless);
    @Nullable Sampler[] samplers = new Sampler[system.timers().size()];
    byTimer.forEach((index, shape) -> samplers[index] = new Sampler(shape, timescale));
    return new Subject(system, timescale, shapes, samplers, stop, functions);
  }

  /** Tells whether the timer has a remaining time, which an exponential one does not need. */
  boolean isClock(int timer) {
    return samplers[timer] != null;
  }

  Sampler sampler(int timer) {
    return Objects.requireNonNull(samplers[timer]);
  }

  boolean stopsIn(State state) {
    return stop != null && stop.valueIn(state) != 0;
  }
}
