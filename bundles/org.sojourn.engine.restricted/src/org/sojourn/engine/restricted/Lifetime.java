package org.sojourn.engine.restricted;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sojourn.analysis.system.Delay;
import org.sojourn.calculus.Timeline;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.TimerKinds;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;

/**
 * A delay up to a horizon, in ticks. Its curves and masses are those of the whole law.
 *
 * @param positive the probability that the delay is not zero
 * @param borders the ticks between which the density is one polynomial; the last ends the delay
 */
record Lifetime(
    Curve density,
    Curve distribution,
    NavigableMap<Long, Double> points,
    double positive,
    NavigableSet<Long> borders) {
  /** Returns the delay of a timer that never fires. */
  static Lifetime endless(long horizon) {
    Curve zero = new Curve(List.of(), 1);
    return new Lifetime(zero, zero, new TreeMap<>(), 1, new TreeSet<>(List.of(horizon)));
  }

  static Lifetime of(Delay.General law, Timeline timeline, long horizon, Crew crew) {
    NavigableMap<Long, Double> points = new TreeMap<>();
    long end = 0;
    for (Delay.MassPoint point : law.points()) {
      end = timeline.ticks(point.time());
      if (end > 0 && end < horizon) {
        points.put(end, point.mass());
      }
    }
    List<Segment> segments = new ArrayList<>();
    for (Delay.Piece piece : law.pieces()) {
      end = Math.max(end, new PieceFit(piece, timeline, crew).addTo(segments, horizon));
    }
    NavigableSet<Long> borders = new TreeSet<>(points.keySet());
    borders.add(Math.min(end, horizon));
    for (Segment segment : segments) {
      // Halves leave room in the degree for the factor that the density is multiplied by.
      borders.addAll(List.of(segment.from(), (segment.from() + segment.to()) / 2, segment.to()));
    }
    Curve density = new Curve(segments, timeline.tick().doubleValue());
    return new Lifetime(
        density, density.integral(horizon), points, TimerKinds.positiveMass(law), borders);
  }

  /** Returns the density at the nodes of a span between two borders, given a positive delay. */
  double[] densityOn(Span span) {
    double[] values = new double[Span.NODES];
    for (int node = 0; node < values.length; node++) {
      values[node] = density.valueAt(span.from(), span.offset(node)) / positive;
    }
    return values;
  }

  /** Likewise returns the probability that the delay has not ended. */
  double[] survivalOn(Span span) {
    double ended = 0;
    for (double mass : points.headMap(span.from(), true).values()) {
      ended += mass;
    }
    double[] values = new double[Span.NODES];
    for (int node = 0; node < values.length; node++) {
      values[node] = 1 - (ended + distribution.valueAt(span.from(), span.offset(node))) / positive;
    }
    return values;
  }

  /** Returns how much probability the curves may misplace. */
  double error() {
    return (2 * distribution.greatestError() + 1e-15 * (1 + points.size())) / positive;
  }
}
