package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.Estimate;

/**
 * Jensen's uniformization, run backward on one function of the state. Each step averages the
 * function, so all later terms lie between its least and greatest value. That bounds what is lost
 * by stopping early, because the chain has mixed or the time has run out.
 *
 * <p>Guarantee: each estimate is a proven enclosure, rounding included.
 */
final class Uniformization {
  private static final double NEGLECT = 1e-22;
  private static final int WORK_BETWEEN_POLLS = 1 << 18;

  /** A Poisson count all but never strays by so many standard deviations, plus a little. */
  private static final double DEVIATIONS = 12;

  private static final double LITTLE = 100;

  private final Evolution evolution;
  private final Chain moves;
  private final double[] start;
  private final int degree;
  private final double firstSpan;
  private final double magnitude;
  private double[] values;
  private double[] next;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** The expected value after each number of steps; for integrals, the sum of those before. */
  private double[] terms = new double[64];

  private int count;
  private double rounding;

  Uniformization(Evolution evolution, double[] function) {
    this.evolution = evolution;
    this.moves = evolution.moves;
    int starts = evolution.start.length;
    while (starts > 1 && evolution.start[starts - 1] == 0) {
      starts--;
    }
    start = Arrays.copyOf(evolution.start, starts);
    degree = moves.greatestDegree();
    values = function.clone();
    next = new double[values.length];
    for (double value : values) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
    firstSpan = greatest - least;
    magnitude = Math.max(-least, greatest);
  }

  List<Estimate> run(Accuracy accuracy, int mostSteps, Crew crew) {
    Horizon horizon = evolution.horizon;
    double mean = evolution.rate * horizon.last();
    double steps = Math.min(mostSteps, mean > mostSteps ? mostSteps : poisson(mean).last());
    double scale = Math.max(1, horizon.scale(horizon.last()));
    int stepsBetweenPolls = 1 + WORK_BETWEEN_POLLS / (moves.edges() + moves.size());
    Sum before = new Sum();
    record(before);
    while (count <= steps && (count % stepsBetweenPolls != 0 || crew.proceed())) {
      double nearestToZero = Math.max(0, Math.max(least, -greatest));
      if (count > 1 && (greatest - least) * scale <= accuracy.allowed(nearestToZero * scale) / 8) {
        break;
      }
      step();
      record(before);
    }
    List<Estimate> estimates = new ArrayList<>();
    for (double time : horizon.times()) {
      estimates.add(at(time));
    }
    return estimates;
  }

  private void record(Sum before) {
    if (count == terms.length) {
      terms = Arrays.copyOf(terms, 2 * count);
    }
    double expected = Sum.dot(values, start);
    terms[count++] = evolution.horizon.cumulative() ? before.value() / evolution.rate : expected;
    before.add(expected);
  }

  private void step() {
    rounding += ROUNDING * (Math.max(-least, greatest) + (degree + 4) * (greatest - least));
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double stay = 1 / evolution.rate;
    for (int state = 0; state < values.length; state++) {
      double own = values[state];
      double drift = 0;
      for (int edge = moves.begin(state), end = moves.end(state); edge < end; edge++) {
        drift += moves.weights[edge] * (values[moves.targets[edge]] - own);
      }
      double value = own + drift * stay;
      // Subnormal numbers are very slow, and far below the allowance for rounding.
      value = Math.abs(value) < 1e-200 * magnitude ? 0 : value;
      next[state] = value;
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    double[] old = values;
    values = next;
    next = old;
    least = low;
    greatest = high;
  }

  private Estimate at(double time) {
    double mean = evolution.rate * time;
    double scale = evolution.horizon.scale(time);
    double size = 0;
    Sum value = new Sum();
    double error = 0;
    if (mean - DEVIATIONS * Math.sqrt(mean) - LITTLE > count || Double.isInfinite(mean)) {
      double beyond = evolution.horizon.cumulative() ? time - (count - 1) / evolution.rate : 1;
      value.add(extended(beyond));
      error = beyond * (greatest - least) / 2;
    } else {
      Poisson poisson = poisson(mean);
      for (int steps = poisson.first(); steps <= poisson.last(); steps++) {
        double beyond = evolution.horizon.cumulative() ? (steps - count + 1) / evolution.rate : 1;
        double term = steps < count ? terms[steps] : extended(beyond);
        value.add(poisson.at(steps) * term);
        size += poisson.at(steps) * Math.abs(term);
        error += steps < count ? 0 : poisson.at(steps) * beyond * (greatest - least) / 2;
      }
      error += poisson.noise() * (size + error);
    }
    double perUnit =
        rounding
            + (16 * ROUNDING + 4 * NEGLECT) * magnitude
            + evolution.inputError(Math.min(time, settlingTime()), firstSpan, magnitude);
    return new Estimate(value.value(), error + scale * perUnit);
  }

  /** The steps taken say all that is used of the rates, so later jumps add no noise. */
  private double settlingTime() {
    return 4.0 * count / evolution.rate;
  }

  /** Returns a term after the last one, from the middle of the range that it must lie in. */
  private double extended(double beyond) {
    double middle = (least + greatest) / 2;
    return (evolution.horizon.cumulative() ? terms[count - 1] : 0) + beyond * middle;
  }

  private static Poisson poisson(double mean) {
    // In an integral the first jump carries all the weight, however unlikely it is.
    return new Poisson(mean, Math.max(1e-250, NEGLECT * Math.min(1, mean)));
  }
}
