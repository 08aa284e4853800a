package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.sojourn.math.curve.Curve;

/**
 * The density of regenerations on one grid, by the discontinuous Galerkin method, and the rewards
 * that it brings. A channel holds the Legendre coefficients, cell by cell, of one regeneration's
 * density or of one reward, times the length of a cell.
 */
final class GridSolution {
  /** Up to this many lags, plain sums beat the FFT. */
  private static final int LONGEST_BAND = 128;

  private static final int LONGEST_SPARSE_BAND = 4096;
  private static final int CELLS_BETWEEN_REPORTS = 64;

  private final Grid grid;
  private final double tick;
  private final int states;
  private final double[][] channels;
  private final double[] basis;

  GridSolution(
      List<Period> periods, List<Atom> atoms, Grid grid, double tick, DoubleConsumer progress) {
    this.grid = grid;
    this.tick = tick;
    this.states = periods.size();
    this.basis = new double[grid.order()];
    int rewards = periods.get(0).rewards().size();
    this.channels = new double[states + rewards][grid.cells() * grid.order()];
    addSources(periods, atoms, progress);
    Kernels kernels = new Kernels();
    for (int state = 0; state < states; state++) {
      progress.accept(0);
      kernels.add(state, periods.get(state));
    }
    kernels.march(progress);
  }

  /** Adds the first regenerations that are not at fixed times. */
  private void addSources(List<Period> periods, List<Atom> atoms, DoubleConsumer progress) {
    Map<Period.Flow, List<Moments>> onGrid = new HashMap<>();
    int order = grid.order();
    for (Atom atom : atoms) {
      progress.accept(0);
      long delay = atom.time() % grid.step();
      for (Period.Flow flow : periods.get(atom.state()).flows()) {
        List<Moments> runs =
            delay == 0
                ? onGrid.computeIfAbsent(
                    flow, key -> Moments.of(key.density(), 0, grid, order, tick))
                : Moments.of(flow.density(), delay, grid, order, tick);
        double[] channel = channels[flow.target()];
        for (Moments run : runs) {
          int first = (int) (atom.time() / grid.step()) + run.firstCell();
          for (int cell = 0; cell < Math.min(run.cells(), grid.cells() - first); cell++) {
            for (int degree = 0; degree < order; degree++) {
              channel[(first + cell) * order + degree] +=
                  atom.probability() * (2 * degree + 1) * run.get(cell, degree);
            }
          }
        }
      }
    }
  }

  Grid grid() {
    return grid;
  }

  /** Returns the expected number of regenerations in a state, leaving out those at fixed times. */
  double visits(int state) {
    double sum = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      sum += Math.abs(channels[state][cell * grid.order()]);
    }
    return sum;
  }

  /** Returns the part of a reward that follows those regenerations. */
  double valueAt(int reward, long time, double fraction) {
    int cell = (int) (time / grid.step());
    Legendre.evaluate(((double) (time - cell * grid.step()) + fraction) / grid.step(), basis);
    double[] channel = channels[states + reward];
    double sum = 0;
    for (int degree = 0; degree < basis.length; degree++) {
      sum += basis[degree] * channel[cell * basis.length + degree];
    }
    return sum / (grid.step() * tick);
  }

  /** All kernels on this grid, each stretch in the form that is quickest to apply. */
  private final class Kernels {
    private final CellSystem withinCell = new CellSystem(states, grid.order());
    private final List<Band> toStates = new ArrayList<>();
    private final List<Band> toRewards = new ArrayList<>();
    private final Map<Integer, SpectralLevel> levels = new TreeMap<>();

    void add(int state, Period period) {
      for (Period.Jump jump : period.jumps()) {
        Moments.of(jump, grid).forEach(run -> add(state, jump.target(), run));
      }
      for (Period.Flow flow : period.flows()) {
        add(state, flow.target(), flow.density());
      }
      for (int reward = 0; reward < period.rewards().size(); reward++) {
        add(state, states + reward, period.rewards().get(reward));
      }
    }

    private void add(int source, int target, Curve curve) {
      Moments.of(curve, 0, grid, grid.moments(), tick).forEach(run -> add(source, target, run));
    }

    private void add(int source, int target, Moments run) {
      double[] blocks = CellBasis.of(grid.order()).blocks(run);
      int end = Math.min(run.cells() + 1, grid.cells() - run.firstCell());
      int block = 0;
      if (run.firstCell() == 0 && target < states) {
        withinCell.add(source, target, blocks);
        block++;
      }
      if (block < end && end - block <= LONGEST_SPARSE_BAND) {
        int order = grid.order();
        Band whole =
            new Band(source, target, run.firstCell() + block, blocks, block, end - block, order);
        if (end - block <= LONGEST_BAND || whole.cost() <= LONGEST_BAND * order * order / 2) {
          (target < states ? toStates : toRewards).add(whole);
          return;
        }
      }
      while (block < end) {
        int lag = run.firstCell() + block;
        int count = end - block;
        if (count <= LONGEST_BAND || lag < LONGEST_BAND) {
          count = count <= LONGEST_BAND ? count : LONGEST_BAND - lag;
          (target < states ? toStates : toRewards)
              .add(new Band(source, target, lag, blocks, block, count, grid.order()));
        } else {
          int length = Math.min(Integer.highestOneBit(lag), Integer.highestOneBit(2 * count - 1));
          count = Math.min(count, length);
          levels
              .computeIfAbsent(length, key -> new SpectralLevel(key, grid.order()))
              .add(source, target, lag, blocks, block, count);
        }
        block += count;
      }
    }

    void march(DoubleConsumer progress) {
      withinCell.prepare();
      SpectralLevel[] spectral = levels.values().toArray(SpectralLevel[]::new);
      for (int cell = 0; cell < grid.cells(); cell++) {
        if (cell % CELLS_BETWEEN_REPORTS == 0) {
          progress.accept((double) cell / grid.cells());
        }
        for (Band band : toStates) {
          band.gather(channels, cell);
        }
        withinCell.solve(channels, cell);
        for (Band band : toRewards) {
          band.gather(channels, cell);
        }
        for (SpectralLevel level : spectral) {
          level.scatter(channels, cell + 1);
        }
      }
    }
  }
}
