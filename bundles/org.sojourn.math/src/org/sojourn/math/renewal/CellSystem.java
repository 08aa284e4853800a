package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** The linear system for the regenerations that follow one another within a single cell. */
final class CellSystem {
  private static final int ALWAYS_INVERTED = 48;
  private static final int INVERTED_IF_STIFF = 1200;
  private static final double STIFF = 0.9;
  private static final int MOST_SWEEPS = 2000;
  private static final double SETTLED = 4e-16;

  private static final class Link {
    private final int source;
    private final double[] matrix;

    Link(int source, double[] matrix) {
      this.source = source;
      this.matrix = matrix;
    }
  }

  private final int order;
  private final List<List<Link>> links = new ArrayList<>();
  private final double[] staying;
  private final double[] given;
  private final double[] fresh;
  private double @Nullable [][] inverse;

  CellSystem(int states, int order) {
    this.order = order;
    this.staying = new double[states];
    this.given = new double[states * order];
    this.fresh = new double[order];
    for (int state = 0; state < states; state++) {
      links.add(new ArrayList<>());
    }
  }

  /** Adds the first matrix of {@code blocks}. */
  void add(int source, int target, double[] blocks) {
    links.get(target).add(new Link(source, Arrays.copyOf(blocks, order * order)));
    staying[source] += blocks[0];
  }

  /** Chooses the method, once all matrices are there. */
  void prepare() {
    double stiffness = Arrays.stream(staying).max().orElse(0);
    if (stiffness == 0
        || given.length > (stiffness > STIFF ? INVERTED_IF_STIFF : ALWAYS_INVERTED)) {
      return;
    }
    double[][] matrix = MatrixUtils.createRealIdentityMatrix(given.length).getData();
    for (int target = 0; target < links.size(); target++) {
      for (Link link : links.get(target)) {
        for (int entry = 0; entry < order * order; entry++) {
          matrix[target * order + entry / order][link.source * order + entry % order] -=
              link.matrix[entry];
        }
      }
    }
    try {
      inverse =
          new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
              .getSolver()
              .getInverse()
              .getData();
    } catch (MathIllegalArgumentException singular) {
      throw new GridLimitException();
    }
  }

  /** Replaces what earlier cells have brought to this one by the solution. */
  void solve(double[][] channels, int cell) {
    for (int state = 0; state < links.size(); state++) {
      System.arraycopy(channels[state], cell * order, given, state * order, order);
    }
    if (inverse == null) {
      for (int sweeps = 0; !sweep(channels, cell * order); sweeps++) {
        if (sweeps == MOST_SWEEPS) {
          throw new GridLimitException();
        }
      }
      return;
    }
    for (int row = 0; row < given.length; row++) {
      double sum = 0;
      for (int column = 0; column < given.length; column++) {
        sum += inverse[row][column] * given[column];
      }
      channels[row / order][cell * order + row % order] = sum;
    }
  }

  /** Does one Gauss-Seidel sweep, and tells whether nothing but rounding changed. */
  private boolean sweep(double[][] channels, int at) {
    double change = 0;
    double size = 0;
    for (int target = 0; target < links.size(); target++) {
      System.arraycopy(given, target * order, fresh, 0, order);
      for (Link link : links.get(target)) {
        double[] in = channels[link.source];
        for (int row = 0; row < order; row++) {
          for (int column = 0; column < order; column++) {
            fresh[row] += link.matrix[row * order + column] * in[at + column];
          }
        }
      }
      for (int row = 0; row < order; row++) {
        change += Math.abs(fresh[row] - channels[target][at + row]);
        size += Math.abs(fresh[row]);
        channels[target][at + row] = fresh[row];
      }
    }
    return change <= SETTLED * order * size + Double.MIN_NORMAL;
  }
}
