package org.sojourn.math.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class AbsorbingChainTest {
  private static AbsorbingChain endingInLast(double[][] matrix) {
    SparseRow[] moves = new SparseRow[matrix.length];
    for (int from = 0; from < moves.length; from++) {
      SortedMap<Integer, Double> row = new TreeMap<>();
      for (int to = 0; to < moves.length; to++) {
        if (matrix[from][to] > 0) {
          row.put(to, matrix[from][to]);
        }
      }
      moves[from] = SparseRow.of(row);
    }
    boolean[] ends = new boolean[moves.length];
    ends[moves.length - 1] = true;
    return new AbsorbingChain(moves, ends, () -> {});
  }

  @Property(tries = 100, seed = "1")
  void agreesWithTheFundamentalMatrixByLuDecomposition(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(9);
    double[][] matrix = new double[size + 1][size + 1];
    for (int from = 0; from < size; from++) {
      matrix[from][from + 1] += 0.2;
      matrix[from][random.nextInt(size + 1)] += 0.5;
      matrix[from][from + random.nextInt(size + 1 - from)] += 0.3;
    }
    RealMatrix passing =
        MatrixUtils.createRealMatrix(matrix).getSubMatrix(0, size - 1, 0, size - 1);
    RealMatrix fundamental =
        new LUDecomposition(MatrixUtils.createRealIdentityMatrix(size).subtract(passing))
            .getSolver()
            .getInverse();
    double[] first = new double[size + 1];
    first[0] = 1;
    AbsorbingChain chain = endingInLast(matrix);
    for (int state = 0; state < size; state++) {
      double visits = fundamental.getEntry(0, state);
      double returns = fundamental.getEntry(state, 0);
      assertEquals(visits, chain.visits(first)[state], 1e-9 * (1 + visits));
      assertEquals(returns, chain.accumulated(first)[state], 1e-9 * (1 + returns));
    }
  }

  @Test
  void aLeakFarBelowRoundingGivesTheGeometricMean() {
    AbsorbingChain chain = endingInLast(new double[][] {{0, 1, 0}, {1, 0, 1e-40}, {0, 0, 0}});
    assertEquals(1e40, chain.accumulated(new double[] {1, 0, 0})[0], 1e26);
  }

  @Test
  void componentsComeSinksFirst() {
    Components components = new Components(new int[][] {{1}, {0, 2}, {3}, {2}});
    assertEquals(2, components.count());
    assertEquals(0, components.of(3));
    assertTrue(components.isClosed(0));
    assertFalse(components.isClosed(components.of(0)));
  }
}
