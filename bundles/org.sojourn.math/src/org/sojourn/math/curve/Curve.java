package org.sojourn.math.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A right-continuous function of time that is zero outside its segments. */
public final class Curve {
  private final List<Segment> segments;
  private final long[] starts;
  private final double tick;

  /** Takes segments in order of time, and the length of a tick in the unit of the integrals. */
  public Curve(List<Segment> segments, double tick) {
    this.segments = List.copyOf(segments);
    this.starts = new long[segments.size()];
    Arrays.setAll(starts, index -> this.segments.get(index).from());
    this.tick = tick;
  }

  /** Returns the segments in order of time. */
  public List<Segment> segments() {
    return segments;
  }

  /** Returns the tick from which on the function is zero. */
  public long end() {
    return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).to();
  }

  /** Returns the value a {@code fraction} of a tick after {@code time}. */
  public double valueAt(long time, double fraction) {
    Segment segment = segmentAt(time);
    return segment == null ? 0 : segment.valueAt(time, fraction);
  }

  /** Returns a bound on the error of the values within a tick. */
  public double errorAt(long time) {
    Segment segment = segmentAt(time);
    return segment == null ? 0 : segment.error();
  }

  private @Nullable Segment segmentAt(long time) {
    int found = Arrays.binarySearch(starts, time);
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && time < segments.get(index).to() ? segments.get(index) : null;
  }

  /** Returns a bound on the error of every value. */
  public double greatestError() {
    double greatest = 0;
    for (Segment segment : segments) {
      greatest = Math.max(greatest, segment.error());
    }
    return greatest;
  }

  /** Returns a bound on the integral of the absolute error. */
  public double integratedError() {
    double sum = 0;
    for (Segment segment : segments) {
      sum += segment.error() * (segment.to() - segment.from()) * tick;
    }
    return sum;
  }

  /** Returns the integral from time 0, as a function of its upper limit up to {@code horizon}. */
  public Curve integral(long horizon) {
    List<Segment> filled = new ArrayList<>();
    long reached = 0;
    for (Segment segment : segments) {
      addGap(filled, reached, segment.from());
      filled.add(segment);
      reached = segment.to();
    }
    addGap(filled, reached, horizon);
    List<Segment> integrals = new ArrayList<>();
    double sum = 0;
    double error = 0;
    for (Segment segment : filled) {
      Segment integral = segment.integral(sum, error, tick);
      integrals.add(integral);
      sum = integral.valueAt(integral.to(), 0);
      error = integral.error();
    }
    return new Curve(integrals, tick);
  }

  private static void addGap(List<Segment> segments, long from, long to) {
    if (from < to) {
      segments.add(new Segment(from, to, from, 1, new double[0], 0));
    }
  }

  /** Returns about how much area lies in spikes, dips and slopes shorter than {@code ticks}. */
  public double areaFinerThan(long ticks) {
    double area = 0;
    for (Segment segment : segments) {
      long width = segment.to() - segment.from();
      if (width < ticks) {
        double before =
            Math.abs(segment.valueAt(segment.from(), 0) - valueAt(segment.from() - 1, 0));
        double after = Math.abs(segment.valueAt(segment.to(), 0) - valueAt(segment.to(), 0));
        area += (segment.variation() + Math.min(before, after)) * width * tick;
      }
    }
    return area;
  }
}
