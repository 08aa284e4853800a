package org.sojourn.engine.regenerative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Configuration;
import org.sojourn.calculus.Excursion;
import org.sojourn.calculus.Precision;
import org.sojourn.calculus.Timetable;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;
import org.sojourn.math.renewal.Period;

/** The periods from all regenerations that can come before the horizon, and what they lose. */
final class Kernels {
  private record Arrival(long earliest, Configuration root) {}

  /** What a walk found, before its targets have their numbers. */
  private record Found(
      List<Excursion.Jump> jumps, List<Excursion.Flow> flows, List<Curve> rewards) {}

  private final Calculus calculus;
  private final Map<Configuration, Integer> numbers = new HashMap<>();
  private final List<Found> found = new ArrayList<>();
  private final List<Double> losses = new ArrayList<>();
  private final PriorityQueue<Arrival> pending =
      new PriorityQueue<>(Comparator.comparingLong(Arrival::earliest));

  Kernels(Calculus calculus, Precision precision, Timetable timetable, Excursion.Cuts cuts) {
    this.calculus = calculus;
    calculus.starts().keySet().forEach(root -> pending.add(new Arrival(0, root)));
    while (!pending.isEmpty() && pending.element().earliest < calculus.horizon()) {
      Arrival arrival = pending.remove();
      if (numbers.putIfAbsent(arrival.root, numbers.size()) == null) {
        calculus.report("following regenerations", Double.NaN);
        add(
            Excursion.period(precision, timetable, arrival.root, cuts),
            arrival.earliest,
            timetable);
      }
    }
  }

  private void add(Excursion excursion, long earliest, Timetable timetable) {
    double lost = excursion.lostBy(calculus.horizon());
    List<Excursion.Jump> jumps = excursion.jumps();
    for (Excursion.Jump jump : jumps) {
      lost += jump.probability().radius();
      pending.add(new Arrival(earliest + jump.ticks(), jump.target()));
    }
    List<Excursion.Flow> flows = new ArrayList<>();
    for (Excursion.Flow flow : excursion.flows()) {
      lost += flow.density().integratedError();
      Optional<Segment> first =
          flow.density().segments().stream().filter(segment -> segment.degree() >= 0).findFirst();
      if (first.isPresent()) {
        flows.add(flow);
        pending.add(new Arrival(earliest + first.get().from(), flow.target()));
      }
    }
    List<Curve> rewards =
        IntStream.range(0, timetable.rewards().size()).mapToObj(excursion::reward).toList();
    found.add(new Found(jumps, flows, rewards));
    losses.add(lost);
  }

  /** Returns the periods, without the moves that can only come after the horizon. */
  List<Period> periods() {
    List<Period> periods = new ArrayList<>();
    for (Found period : found) {
      List<Period.Jump> jumps = new ArrayList<>();
      for (Excursion.Jump jump : period.jumps) {
        Integer target = numbers.get(jump.target());
        if (target != null) {
          jumps.add(new Period.Jump(target, jump.ticks(), jump.probability().value()));
        }
      }
      List<Period.Flow> flows = new ArrayList<>();
      for (Excursion.Flow flow : period.flows) {
        Integer target = numbers.get(flow.target());
        if (target != null) {
          flows.add(new Period.Flow(target, flow.density()));
        }
      }
      periods.add(new Period(jumps, flows, period.rewards));
    }
    return periods;
  }

  /** Returns the probability of each period at time 0. */
  double[] start() {
    double[] start = new double[found.size()];
    Map<Configuration, Double> starts = calculus.starts();
    numbers.forEach((root, number) -> start[number] = starts.getOrDefault(root, 0.0));
    return start;
  }

  /** Returns a bound on the probability that one period drops or misplaces. */
  double loss(int period) {
    return losses.get(period);
  }
}
