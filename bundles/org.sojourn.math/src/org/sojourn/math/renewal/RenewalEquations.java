package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.curve.Instants;

/**
 * Solves the Markov renewal equations for expected rewards over time.
 *
 * <p>Regenerations at fixed times are followed exactly. The density of the others is found on ever
 * finer grids, until two or three agree around every time asked.
 *
 * <p>Guarantee: an estimate. The stated error is a multiple of the distance to the coarser grids.
 */
public final class RenewalEquations {
  private static final int PROBES = 4;
  private static final double ALIGNED_SAFETY = 2;
  private static final double UNALIGNED_SAFETY = 4;
  private static final int UNALIGNED_NEIGHBOURS = 4;

  /** Two grids that both miss a feature this much shorter than a cell would agree on an error. */
  private static final int FINEST_FEATURE = 4;

  private final List<Period> periods;
  private final Instants times;
  private final double tick;
  private final DoubleConsumer progress;
  private final List<Atom> atoms;
  private final double[] atomicVisits;
  private final double[][] atomicValues;
  private @Nullable RenewalSolution best;

  /**
   * Sets the equations up.
   *
   * @param start the probability of each regeneration at time 0
   * @param tick the length of a tick in the unit of the densities
   * @param progress is told often how much of the current grid is done, and may throw
   */
  public RenewalEquations(
      List<Period> periods, double[] start, Instants times, double tick, DoubleConsumer progress) {
    this.periods = periods;
    this.times = times;
    this.tick = tick;
    this.progress = progress;
    this.atoms = Atom.all(periods, start, times.last(), () -> progress.accept(Double.NaN));
    this.atomicVisits = new double[periods.size()];
    this.atomicValues = new double[periods.get(0).rewards().size()][times.size()];
    for (Atom atom : atoms) {
      progress.accept(Double.NaN);
      atomicVisits[atom.state()] += atom.probability();
      for (int reward = 0; reward < atomicValues.length; reward++) {
        times.accumulate(
            atomicValues[reward],
            periods.get(atom.state()).rewards().get(reward),
            atom.time(),
            atom.probability());
      }
    }
  }

  /** Returns the best solution so far, for a caller that has interrupted {@link #solve}. */
  public @Nullable RenewalSolution best() {
    return best;
  }

  /**
   * Returns the first solution within the tolerance, or the best one that there is room for.
   *
   * @param breakpoints a power of two that divides every tick at which a kernel is not smooth
   * @param longestStep how far the kernels are known beyond the last time
   * @param sensitivities for each reward, the most that a misplaced unit of probability changes it
   * @throws GridLimitException if there is room for none
   */
  public RenewalSolution solve(
      double tolerance, long breakpoints, long longestStep, double[] sensitivities) {
    if (periods.stream().allMatch(period -> period.flows().isEmpty())) {
      double[][] none = new double[atomicValues.length][times.size()];
      return new RenewalSolution(atomicValues, none, atomicVisits, 0);
    }
    double sensitivity = Arrays.stream(sensitivities).max().orElse(0);
    long step = Long.highestOneBit(longestStep);
    while (step > 1 && unresolvedMass(step) * sensitivity > tolerance / 2) {
      step /= 2;
    }
    GridPlan plan = new GridPlan(periods, times.last());
    long alignedStep = Math.min(step, breakpoints);
    if (!refine(plan.unaligned(step, alignedStep), false, tolerance, sensitivities)) {
      refine(plan.aligned(alignedStep), true, tolerance, sensitivities);
    }
    if (best == null) {
      throw new GridLimitException();
    }
    return best;
  }

  /** Only delays from a fixed time can put a spike into the density; later ones smooth it. */
  private double unresolvedMass(long step) {
    double mass = 0;
    for (int state = 0; state < periods.size(); state++) {
      for (Period.Flow flow : periods.get(state).flows()) {
        mass += atomicVisits[state] * flow.density().areaFinerThan(step / FINEST_FEATURE);
      }
    }
    return mass;
  }

  private boolean refine(
      List<Grid> grids, boolean aligned, double tolerance, double[] sensitivities) {
    int witnesses = aligned ? 1 : 2;
    List<GridSolution> coarser = new ArrayList<>();
    double previous = Double.POSITIVE_INFINITY;
    for (Grid grid : grids.size() > witnesses ? grids : List.<Grid>of()) {
      GridSolution fine = new GridSolution(periods, atoms, grid, tick, progress);
      if (coarser.size() == witnesses) {
        RenewalSolution solution = sample(fine, coarser, aligned, sensitivities);
        double error = solution.worstError();
        best = best == null || error < best.worstError() ? solution : best;
        if (error <= tolerance) {
          return true;
        }
        // On aligned grids the error falls steeply until only rounding is left.
        if (aligned && error > previous / 2 && error < Math.sqrt(Math.ulp(1.0)) / grid.order()) {
          return false;
        }
        previous = error;
        coarser.remove(0);
      }
      coarser.add(fine);
    }
    return false;
  }

  private RenewalSolution sample(
      GridSolution fine, List<GridSolution> coarser, boolean aligned, double[] sensitivities) {
    Grid grid = fine.grid();
    double unresolved = unresolvedMass(grid.step());
    double[][] values = new double[atomicValues.length][times.size()];
    double[][] errors = new double[atomicValues.length][times.size()];
    int reach = aligned ? 0 : UNALIGNED_NEIGHBOURS;
    for (int reward = 0; reward < values.length; reward++) {
      int known = -1;
      double error = 0;
      for (int index = 0; index < times.size(); index++) {
        int cell = (int) (times.tick(index) / grid.step());
        if (cell != known) {
          known = cell;
          double distance = 0;
          for (GridSolution coarse : coarser) {
            distance =
                Math.max(distance, distance(fine, coarse, reward, cell - reach, cell + reach));
          }
          double safety = aligned ? ALIGNED_SAFETY : UNALIGNED_SAFETY;
          error = safety * distance + unresolved * sensitivities[reward];
        }
        double later = fine.valueAt(reward, times.tick(index), times.fraction(index));
        values[reward][index] = atomicValues[reward][index] + later;
        errors[reward][index] = error;
      }
    }
    double[] visits = atomicVisits.clone();
    Arrays.setAll(visits, state -> atomicVisits[state] + fine.visits(state));
    return new RenewalSolution(values, errors, visits, grid.cells());
  }

  /** Compares two grids all over some cells, since at one time they may agree by chance. */
  private static double distance(
      GridSolution fine, GridSolution coarse, int reward, int firstCell, int lastCell) {
    long step = fine.grid().step();
    long end = coarse.grid().cells() * coarse.grid().step();
    double distance = 0;
    for (int cell = Math.max(0, firstCell);
        cell <= lastCell && cell < fine.grid().cells();
        cell++) {
      for (int probe = 0; probe <= PROBES; probe++) {
        long time = Math.min(end - 1, cell * step + (step - 1) * probe / PROBES);
        double gap = fine.valueAt(reward, time, 0) - coarse.valueAt(reward, time, 0);
        distance = Math.max(distance, Math.abs(gap));
      }
    }
    return distance;
  }
}
