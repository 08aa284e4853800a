package org.sojourn.engine.simulation;

import java.util.List;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Timer;

/** A general delay, with its density in a form that can be sampled. */
record Shape(Timer timer, List<Delay.MassPoint> points, List<Cell> cells) {
  private static final double MASS_TOLERANCE = 1e-8;

  /** Fits the density, and checks that none of its mass was missed. */
  static Shape of(Timer timer, Delay.General delay) {
    List<Cell> cells = delay.pieces().stream().flatMap(p -> Cell.cover(p).stream()).toList();
    double mass = cells.stream().mapToDouble(Cell::mass).sum();
    if (!(Math.abs(mass - delay.continuousMass()) <= MASS_TOLERANCE)) {
      throw new LimitException(
          "the density of '%s' is too sharp to sample; try a deterministic delay"
              .formatted(timer.name()));
    }
    return new Shape(timer, delay.points(), cells);
  }

  /** Returns the longest delay that can be drawn. */
  double longest() {
    double longest = points.isEmpty() ? 0 : points.get(points.size() - 1).time().doubleValue();
    for (Cell cell : cells) {
      longest = Math.max(longest, cell.piece().lower().doubleValue() + cell.to());
    }
    return longest;
  }

  /** Returns the shortest time that matters: a positive mass point, or the width of a peak. */
  double finest() {
    double finest = Double.POSITIVE_INFINITY;
    for (Delay.MassPoint point : points) {
      if (point.time().signum() > 0) {
        finest = Math.min(finest, point.time().doubleValue());
      }
    }
    for (Cell cell : cells) {
      finest = Math.min(finest, 1 / Math.abs(cell.series()[0]));
    }
    return finest;
  }
}
