package org.sojourn.engine.restricted;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.Poisson;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;
import org.sojourn.math.renewal.Period;

/**
 * The period after one regeneration, as functions of its age. A uniformized walk gives what happens
 * at each step; the law of the steps and that of the delay turn it into curves. Targets are states
 * of the graph.
 *
 * <p>Guarantee: {@link #loss} allows for all probability that is dropped, rounded or misfitted.
 */
final class Kernel {
  private static final int MOST_STEPS = 100_000;

  final List<Period.Jump> jumps = new ArrayList<>();
  final List<Period.Flow> flows = new ArrayList<>();
  final List<Curve> rewards = new ArrayList<>();
  private double loss;

  /** Where the period leads if the delay ends at a step, and the rate at which it is cut short. */
  private record Ending(StepSeries byExpiry, StepSeries byExit) {}

  double loss() {
    return loss;
  }

  /** Makes the kernels of one graph. */
  static final class Maker {
    private final Subordination chains;
    private final List<double[]> functions;
    private final double tick;
    private final double neglect;
    private final Crew crew;
    private final Walk walk;
    private final SparseVector targets;
    private final SortedMap<Integer, Ending> endings = new TreeMap<>();
    private final List<StepSeries> expected = new ArrayList<>();

    Maker(Subordination chains, List<double[]> functions, double tick, double neglect, Crew crew) {
      this.chains = chains;
      this.functions = functions;
      this.tick = tick;
      this.neglect = neglect;
      this.crew = crew;
      walk = new Walk(chains, crew);
      targets = new SparseVector(chains.graph.size());
    }

    Kernel make(int state, Tableau tableau) {
      Kernel kernel = new Kernel();
      int steps = follow(state, tableau, kernel);
      List<Tableau.Slice> slices = tableau.slicesBefore(steps);
      Map<Long, Poisson> points = tableau.pointsBefore(steps);
      for (Map.Entry<Integer, Ending> ending : endings.entrySet()) {
        crew.check();
        addJumps(ending.getKey(), ending.getValue().byExpiry, points, tableau.lifetime, kernel);
        addFlow(ending.getKey(), ending.getValue(), slices, kernel);
      }
      for (StepSeries reward : expected) {
        List<Segment> segments = new ArrayList<>();
        for (Tableau.Slice slice : slices) {
          segments.add(slice.span().fit(values(slice, new StepSeries(), reward), 0));
        }
        kernel.rewards.add(new Curve(segments, tick));
      }
      double perStep = 2 * chains.graph.noise() + (chains.greatestInflow + 12) * ROUNDING;
      kernel.loss += tableau.lifetime.error() + 4 * neglect + steps * perStep;
      return kernel;
    }

    /** Returns the number of steps after which nothing is left of the period. */
    private int follow(int state, Tableau tableau, Kernel kernel) {
      endings.clear();
      expected.clear();
      functions.forEach(function -> expected.add(new StepSeries()));
      int last = new Poisson(Math.min(MOST_STEPS, tableau.meanSteps()), neglect).last();
      walk.begin(state, tableau.rate);
      int step = 0;
      for (; step <= last && walk.now().size() > 0; step++) {
        note(step, true);
        note(step, false);
        for (int function = 0; function < functions.size(); function++) {
          expected.get(function).set(step, walk.now().dot(functions.get(function)));
        }
        kernel.loss += step < last ? walk.step(neglect) : 0;
      }
      if (tableau.meanSteps() > MOST_STEPS && walk.now().size() > 0) {
        throw chains.tooStiff(chains.timer(state));
      }
      return step;
    }

    private void note(int step, boolean expiry) {
      targets.clear();
      targets.addProduct(walk.now(), expiry ? chains.expiries : chains.exits);
      for (int entry = 0; entry < targets.size(); entry++) {
        Ending ending =
            endings.computeIfAbsent(
                targets.state(entry), target -> new Ending(new StepSeries(), new StepSeries()));
        (expiry ? ending.byExpiry : ending.byExit).set(step, targets.value(entry));
      }
    }

    private void addJumps(
        int target, StepSeries series, Map<Long, Poisson> points, Lifetime delay, Kernel kernel) {
      for (Map.Entry<Long, Poisson> point : points.entrySet()) {
        double mass = delay.points().getOrDefault(point.getKey(), 0.0) / delay.positive();
        double probability = mass * series.mean(point.getValue());
        if (probability > neglect) {
          kernel.jumps.add(new Period.Jump(target, point.getKey(), probability));
        } else {
          kernel.loss += probability;
        }
      }
    }

    private void addFlow(int target, Ending ending, List<Tableau.Slice> slices, Kernel kernel) {
      List<Segment> segments = new ArrayList<>();
      for (Tableau.Slice slice : slices) {
        double[] values = values(slice, ending.byExpiry, ending.byExit);
        double peak = 0;
        for (double value : values) {
          peak = Math.max(peak, Math.abs(value));
        }
        double mostMass = 2 * peak * slice.span().width() * tick;
        if (mostMass <= neglect) {
          kernel.loss += mostMass;
        } else {
          segments.add(slice.span().fit(values, 0));
        }
      }
      if (!segments.isEmpty()) {
        Curve density = new Curve(segments, tick);
        kernel.flows.add(new Period.Flow(target, density));
        kernel.loss += density.integratedError();
      }
    }

    private static double[] values(Tableau.Slice slice, StepSeries atEnd, StepSeries before) {
      double[] values = new double[Span.NODES];
      for (int node = 0; node < values.length; node++) {
        Poisson steps = slice.steps()[node];
        double ending = slice.density()[node] == 0 ? 0 : slice.density()[node] * atEnd.mean(steps);
        values[node] = ending + slice.survival()[node] * before.mean(steps);
      }
      return values;
    }
  }
}
