package org.sojourn.engine.restricted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sojourn.markov.chain.Poisson;

/**
 * What all periods under one delay share: spans short enough for every Poisson probability to be a
 * polynomial, and the values at their nodes. Spans are made only when a period lasts that long.
 */
final class Tableau {
  private static final double LEAST_STEPS_A_SPAN = 2;

  final Lifetime lifetime;
  final double rate;
  private final double tick;
  private final double neglect;
  private final List<Slice> slices = new ArrayList<>();
  private final SortedMap<Long, Poisson> atPoints = new TreeMap<>();
  private long reached;

  /** A span, and at each of its nodes the law of the steps, the density and the survival. */
  record Slice(Span span, Poisson[] steps, double[] density, double[] survival) {
    /** The nodes run backward in time. */
    int fewestSteps() {
      return steps[steps.length - 1].first();
    }
  }

  Tableau(Lifetime lifetime, double rate, double tick, double neglect) {
    this.lifetime = lifetime;
    this.rate = rate;
    this.tick = tick;
    this.neglect = neglect;
  }

  /** Returns the expected steps in the longest period. */
  double meanSteps() {
    return rate * tick * lifetime.borders().last();
  }

  /** Returns the slices in which fewer than so many steps may have been taken. */
  List<Slice> slicesBefore(int steps) {
    while (reached < lifetime.borders().last()
        && (slices.isEmpty() || slices.get(slices.size() - 1).fewestSteps() < steps)) {
      long border = Objects.requireNonNull(lifetime.borders().higher(reached));
      double longest =
          Math.max(LEAST_STEPS_A_SPAN, Math.sqrt(rate * tick * reached)) / (rate * tick);
      double parts = Math.max(1, Math.ceil((border - reached) / longest));
      long end = parts == 1 ? border : reached + (long) Math.ceil((border - reached) / parts);
      slices.add(slice(new Span(reached, end)));
      reached = end;
    }
    return slices.stream().takeWhile(slice -> slice.fewestSteps() < steps).toList();
  }

  /** Returns the law of the steps at each mass point that so many steps may reach. */
  Map<Long, Poisson> pointsBefore(int steps) {
    for (long time : lifetime.points().keySet()) {
      if (rate * tick * time < 2.0 * steps + 200) {
        atPoints.computeIfAbsent(time, key -> new Poisson(rate * tick * key, neglect));
      }
    }
    return atPoints;
  }

  private Slice slice(Span span) {
    Poisson[] steps = new Poisson[Span.NODES];
    for (int node = 0; node < steps.length; node++) {
      steps[node] = new Poisson(rate * tick * (span.from() + span.offset(node)), neglect);
    }
    return new Slice(span, steps, lifetime.densityOn(span), lifetime.survivalOn(span));
  }
}
