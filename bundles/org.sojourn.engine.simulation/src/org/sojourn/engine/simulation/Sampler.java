package org.sojourn.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;

/**
 * Draws a general delay in ticks, by rejection under a staircase that lies above the density.
 *
 * <p>Guarantee: a mass point is drawn exactly, and any other delay lies strictly inside its piece.
 * Where a fitted density dips below zero it counts as zero.
 */
final class Sampler {
  private static final int SLICES = 32;

  private final Slice[] slices;
  private final Lottery lottery;

  /**
   * A step of the staircase, or a mass point if it has no cell.
   *
   * @param from the share of the cell at which it begins
   * @param bottom no value of the density is below this, and none is above {@code top}
   */
  private record Slice(
      @Nullable Cell cell,
      double from,
      double bottom,
      double top,
      long first,
      double ticks,
      long last) {
    long tickAt(double share) {
      return Math.min(first + Math.min((long) (share * ticks), Timescale.FAR), last);
    }
  }

  Sampler(Shape shape, Timescale timescale) {
    List<Slice> all = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Delay.MassPoint point : shape.points()) {
      long tick = timescale.floor(point.time());
      all.add(new Slice(null, 0, 1, 1, tick, 0, tick));
      weights.add(point.mass());
    }
    for (Cell cell : shape.cells()) {
      int count = cell.series().length == 1 ? 1 : SLICES;
      double width = (cell.to() - cell.from()) / count;
      double margin = cell.steepest() / count / 2;
      BigFraction upper = cell.piece().upper();
      long lower = timescale.floor(cell.piece().lower());
      long last = upper == null ? Timescale.FAR : timescale.floor(upper) - 1;
      for (int i = 0; i < count; i++) {
        double middle = cell.at((i + 0.5) / count);
        if (middle + margin > 0) {
          long offset = (long) ((cell.from() + i * width) * timescale.perUnit());
          long first = Math.min(lower + 1 + Math.min(offset, Timescale.FAR), Timescale.FAR);
          double ticks = width * timescale.perUnit();
          all.add(
              new Slice(
                  cell, (double) i / count, middle - margin, middle + margin, first, ticks, last));
          weights.add((middle + margin) * width);
        }
      }
    }
    slices = all.toArray(Slice[]::new);
    lottery = new Lottery(weights.stream().mapToDouble(Double::doubleValue).toArray());
  }

  long draw(SplittableRandom random) {
    while (true) {
      Slice slice = slices[lottery.draw(random)];
      Cell cell = slice.cell();
      if (cell == null) {
        return slice.first();
      }
      double share = random.nextDouble();
      if (slice.bottom() >= slice.top()) {
        return slice.tickAt(share);
      }
      double height = random.nextDouble() * slice.top();
      if (height < slice.bottom() || height < cell.at(slice.from() + share / SLICES)) {
        return slice.tickAt(share);
      }
    }
  }

  /** Draws a possible delay, with the unlikely parts of the support as often as the likely ones. */
  long drawAnywhere(SplittableRandom random) {
    Slice slice = slices[random.nextInt(slices.length)];
    return slice.bottom() > 0 ? slice.tickAt(random.nextDouble()) : draw(random);
  }
}
