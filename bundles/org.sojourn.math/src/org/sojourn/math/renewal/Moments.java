package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;

/** The Legendre moments of a measure in a run of neighbouring cells. */
final class Moments {
  private final int firstCell;
  private final int perCell;
  private final double[] values;

  private Moments(int firstCell, int cells, int perCell) {
    this.firstCell = firstCell;
    this.perCell = perCell;
    this.values = new double[cells * perCell];
  }

  int firstCell() {
    return firstCell;
  }

  int cells() {
    return values.length / perCell;
  }

  /** Returns a moment in a cell counted from the first. */
  double get(int cell, int degree) {
    return values[cell * perCell + degree];
  }

  static List<Moments> of(Period.Jump jump, Grid grid) {
    long cell = jump.ticks() / grid.step();
    if (cell >= grid.cells()) {
      return List.of();
    }
    Moments moments = new Moments((int) cell, 1, grid.moments());
    Legendre.evaluate((double) (jump.ticks() % grid.step()) / grid.step(), moments.values);
    Arrays.setAll(moments.values, degree -> moments.values[degree] * jump.probability());
    return List.of(moments);
  }

  /** Returns the runs of cells in which a curve, delayed by some ticks, is not zero. */
  static List<Moments> of(Curve curve, long delay, Grid grid, int perCell, double tick) {
    long end = grid.cells() * grid.step() - delay;
    List<Segment> segments = new ArrayList<>(curve.segments());
    segments.removeIf(segment -> segment.degree() < 0 || segment.from() >= end);
    List<Moments> runs = new ArrayList<>();
    for (int first = 0, last = 0; first < segments.size(); first = ++last) {
      while (last + 1 < segments.size()
          && segments.get(last + 1).from() - segments.get(last).to() <= grid.step()) {
        last++;
      }
      int from = (int) ((segments.get(first).from() + delay) / grid.step());
      int to = (int) ((Math.min(end, segments.get(last).to()) + delay - 1) / grid.step());
      Moments run = new Moments(from, to - from + 1, perCell);
      for (Segment segment : segments.subList(first, last + 1)) {
        run.add(segment, delay, Math.min(end, segment.to()), grid.step(), tick);
      }
      runs.add(run);
    }
    return runs;
  }

  private void add(Segment segment, long delay, long end, long step, double tick) {
    Legendre rule = Legendre.rule(segment.degree() + perCell - 1);
    double[][] basis = new double[rule.size()][perCell];
    boolean basisIsForWholeCell = false;
    for (long from = segment.from(); from < end; ) {
      long inCell = (from + delay) % step;
      long length = Math.min(step - inCell, end - from);
      int at = (int) ((from + delay) / step - firstCell) * perCell;
      for (int node = 0; node < rule.size(); node++) {
        double later = rule.node(node) * length;
        if (length < step || !basisIsForWholeCell) {
          Legendre.evaluate((inCell + later) / step, basis[node]);
        }
        double mass = rule.weight(node) * length * tick * segment.valueAt(from, later);
        for (int degree = 0; degree < perCell; degree++) {
          values[at + degree] += mass * basis[node][degree];
        }
      }
      basisIsForWholeCell = length == step;
      from += length;
    }
  }
}
