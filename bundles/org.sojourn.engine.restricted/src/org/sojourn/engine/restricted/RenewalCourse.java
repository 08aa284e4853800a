package org.sojourn.engine.restricted;

import static org.sojourn.markov.graph.TimerKinds.NONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.calculus.Timeline;
import org.sojourn.markov.chain.Crew;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Instants;
import org.sojourn.math.renewal.Period;
import org.sojourn.math.renewal.RenewalEquations;
import org.sojourn.math.renewal.RenewalSolution;

/**
 * Expected values over time by the Markov renewal equations, over the regenerations that can come
 * before the last time.
 *
 * <p>Guarantee: an estimate. It is the error of the grid, plus what a {@link Kernel} loses for
 * every expected visit.
 */
final class RenewalCourse {
  private static final double GRID_SHARE = 0.5;
  private static final double NEGLECT = 1e-18;
  private static final double ROUNDING_PER_CELL = 1e-16;
  private static final long LEAST_MARGIN = 1024;

  private final Subordination chains;
  private final List<double[]> functions;
  private final List<BigDecimal> times;
  private final List<BigDecimal> risingTimes;
  private final boolean cumulative;
  private final Crew crew;
  private final Timeline timeline;
  private final Instants instants;
  private final double tick;

  /** The last cell of a grid reaches beyond the last time, and so must the kernels. */
  private final long horizon;

  private final Map<Integer, Tableau> byTimer = new HashMap<>();
  private final Map<Double, Tableau> byRate = new HashMap<>();

  private record Arrival(long earliest, int state) {}

  RenewalCourse(
      Subordination chains,
      List<double[]> functions,
      List<BigDecimal> times,
      boolean cumulative,
      Crew crew) {
    this.chains = chains;
    this.functions = functions;
    this.times = times;
    this.risingTimes = times.stream().sorted().toList();
    this.cumulative = cumulative;
    this.crew = crew;
    timeline = new Timeline(chains.system.timers(), Collections.max(times), false);
    instants = timeline.instants(risingTimes);
    tick = timeline.tick().doubleValue();
    horizon = instants.last() + 1 + Math.max(LEAST_MARGIN, instants.last() / 4);
  }

  /** Returns for each function its estimates at the times, in the order asked. */
  List<List<Estimate>> solve(double error) {
    Map<Integer, Kernel> kernels = kernels();
    List<Period> periods = periods(kernels);
    double[] start = kernels.keySet().stream().mapToDouble(s -> chains.graph.start()[s]).toArray();
    double[] sensitivities = new double[functions.size()];
    Arrays.setAll(sensitivities, function -> range(function) * scale(Collections.max(times)));
    crew.announce("solving the renewal equations");
    RenewalEquations equations =
        new RenewalEquations(periods, start, instants, tick, fraction -> crew.check());
    RenewalSolution solution;
    try {
      long beyond = horizon - instants.last() - 1;
      solution = equations.solve(GRID_SHARE * error, timeline.measure(), beyond, sensitivities);
    } catch (LimitException outOfTime) {
      solution = equations.best();
      if (solution == null) {
        throw outOfTime;
      }
    }
    double lost = ROUNDING_PER_CELL * solution.cells();
    int period = 0;
    for (Kernel kernel : kernels.values()) {
      lost += solution.visits(period++) * kernel.loss();
    }
    List<List<Estimate>> all = new ArrayList<>();
    for (int function = 0; function < functions.size(); function++) {
      all.add(estimates(function, periods, solution, lost));
    }
    return all;
  }

  private List<Estimate> estimates(
      int function, List<Period> periods, RenewalSolution solution, double lost) {
    double misfit = 0;
    for (int period = 0; period < periods.size(); period++) {
      misfit +=
          solution.visits(period) * periods.get(period).rewards().get(function).greatestError();
    }
    double least = Arrays.stream(functions.get(function)).min().orElse(0);
    double greatest = Arrays.stream(functions.get(function)).max().orElse(0);
    double range = range(function);
    List<Estimate> estimates = new ArrayList<>();
    for (BigDecimal time : times) {
      int index = Collections.binarySearch(risingTimes, time);
      double value = solution.value(function, index);
      estimates.add(
          new Estimate(
              Math.max(least * scale(time), Math.min(greatest * scale(time), value)),
              solution.error(function, index) + misfit + lost * range * scale(time)));
    }
    return estimates;
  }

  private double range(int function) {
    return Arrays.stream(functions.get(function)).map(Math::abs).max().orElse(0);
  }

  private double scale(BigDecimal time) {
    return cumulative ? time.doubleValue() : 1;
  }

  /** Finds the regenerations in the order of the earliest time at which each can come. */
  private Map<Integer, Kernel> kernels() {
    crew.announce("following regenerations");
    PriorityQueue<Arrival> pending =
        new PriorityQueue<>(
            Comparator.comparingLong(Arrival::earliest).thenComparingInt(Arrival::state));
    for (int state : chains.regenerations) {
      if (chains.graph.start()[state] > 0) {
        pending.add(new Arrival(0, state));
      }
    }
    Kernel.Maker maker = new Kernel.Maker(chains, functions, tick, NEGLECT, crew);
    Map<Integer, Kernel> kernels = new LinkedHashMap<>();
    while (!pending.isEmpty() && pending.element().earliest < horizon) {
      Arrival arrival = pending.remove();
      if (!kernels.containsKey(arrival.state)) {
        Kernel kernel = maker.make(arrival.state, tableau(arrival.state));
        kernels.put(arrival.state, kernel);
        for (Period.Jump jump : kernel.jumps) {
          pending.add(new Arrival(arrival.earliest + jump.ticks(), jump.target()));
        }
        for (Period.Flow flow : kernel.flows) {
          long delay = flow.density().segments().get(0).from();
          pending.add(new Arrival(arrival.earliest + delay, flow.target()));
        }
      }
    }
    return kernels;
  }

  private Tableau tableau(int state) {
    if (chains.timer(state) == NONE) {
      return byRate.computeIfAbsent(
          chains.totals[state],
          rate -> new Tableau(Lifetime.endless(horizon), rate, tick, NEGLECT));
    }
    return byTimer.computeIfAbsent(
        chains.timer(state),
        timer -> {
          Lifetime lifetime = Lifetime.of(chains.law(timer), timeline, horizon, crew);
          return new Tableau(lifetime, chains.fastest(timer), tick, NEGLECT);
        });
  }

  /** Numbers the regenerations, and leaves out the moves that can only come after the horizon. */
  private List<Period> periods(Map<Integer, Kernel> kernels) {
    int[] numbers = new int[chains.graph.size()];
    int count = 0;
    for (int state : kernels.keySet()) {
      numbers[state] = count++;
    }
    List<Period> periods = new ArrayList<>();
    for (Kernel kernel : kernels.values()) {
      List<Curve> rewards =
          kernel.rewards.stream().map(each -> cumulative ? each.integral(horizon) : each).toList();
      periods.add(
          new Period(
              kernel.jumps.stream()
                  .filter(jump -> kernels.containsKey(jump.target()))
                  .map(j -> new Period.Jump(numbers[j.target()], j.ticks(), j.probability()))
                  .toList(),
              kernel.flows.stream()
                  .filter(flow -> kernels.containsKey(flow.target()))
                  .map(flow -> new Period.Flow(numbers[flow.target()], flow.density()))
                  .toList(),
              rewards));
    }
    return periods;
  }
}
