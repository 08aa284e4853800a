package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;

/**
 * The grids to try, from coarse to fine. On a grid that holds every breakpoint the solution is
 * smooth within each cell, and converges fast. Where such a grid would be very fine, coarser ones
 * come first; their steps are unrelated, so that they do not share an error by sharing cell
 * borders.
 */
final class GridPlan {
  private static final int FEW_CELLS = 1 << 13;
  private static final int[] ORDERS_FOR_FEW_CELLS = {6, 8, 10, 12};
  private static final int[] ORDERS_FOR_MANY_CELLS = {2, 3, 4};
  private static final int UNALIGNED_ORDER = 4;
  private static final double UNALIGNED_RATIO = 0.4373;
  private static final int WORTH_TRYING_UNALIGNED = 8;
  private static final double MOST_NUMBERS = 1.5e8;

  private final List<Period> periods;
  private final long last;

  GridPlan(List<Period> periods, long last) {
    this.periods = periods;
    this.last = last;
  }

  /** Returns grids whose steps divide {@code step}, which is a power of two. */
  List<Grid> aligned(long step) {
    List<Grid> grids = new ArrayList<>();
    int[] orders = last / step < FEW_CELLS ? ORDERS_FOR_FEW_CELLS : ORDERS_FOR_MANY_CELLS;
    for (int order : orders) {
      addIfAffordable(grids, step, order);
    }
    long finer = step / 2;
    while (addIfAffordable(grids, finer, orders[orders.length - 1])) {
      finer /= 2;
    }
    return grids;
  }

  /** Returns grids from {@code longest} down, while they are far cheaper than an aligned one. */
  List<Grid> unaligned(long longest, long alignedStep) {
    List<Grid> grids = new ArrayList<>();
    long step = (long) (longest * UNALIGNED_RATIO);
    while (last / alignedStep >= FEW_CELLS
        && step / WORTH_TRYING_UNALIGNED >= alignedStep
        && addIfAffordable(grids, step, UNALIGNED_ORDER)) {
      step = (long) (step * UNALIGNED_RATIO);
    }
    return grids;
  }

  private boolean addIfAffordable(List<Grid> grids, long step, int order) {
    if (step < 1) {
      return false;
    }
    double cells = (double) last / step + 1;
    double lags = 0;
    for (Period period : periods) {
      for (Period.Flow flow : period.flows()) {
        lags += (double) support(flow.density()) / step + 1;
      }
      for (Curve reward : period.rewards()) {
        lags += (double) support(reward) / step + 1;
      }
    }
    int channels = periods.size() + periods.get(0).rewards().size();
    return 3 * cells * channels * order + 4 * lags * order * order <= MOST_NUMBERS
        && grids.add(new Grid(step, (int) (last / step + 1), order));
  }

  private static long support(Curve curve) {
    long ticks = 0;
    for (Segment segment : curve.segments()) {
      ticks += segment.degree() < 0 ? 0 : segment.to() - segment.from();
    }
    return ticks;
  }
}
