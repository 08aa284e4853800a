package org.sojourn.engine.zones;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether inequalities have a common solution.
 *
 * <p>Method: the dual simplex method with Bland's rule, on whole numbers over one denominator . A
 * strict inequality must hold with an infinitesimal to spare. A solver in floating point could not
 * tell a job that ends at its deadline from one that ends just after.
 *
 * <p>Guarantee: the answer is exact, or there is an {@link ArithmeticException}.
 */
final class Simplex {
  /** Each row gives a basic variable: a constant, a factor for each column, an infinitesimal. */
  private final long[][] table;

  /** The variable of each row and column: a slack by its inequality, or a slot negated. */
  private final int[] basic;

  private final int[] nonbasic;
  private final int last;
  private long denominator = 1;

  private Simplex(List<Inequality> system, int last) {
    this.last = last;
    table = new long[system.size()][last + 2];
    basic = new int[table.length];
    nonbasic = new int[last + 1];
    Arrays.setAll(basic, row -> row);
    Arrays.setAll(nonbasic, slot -> -slot);
    for (int row = 0; row < table.length; row++) {
      Inequality inequality = system.get(row);
      for (int column = 0; column <= last; column++) {
        table[row][column] = -inequality.factors()[column];
      }
      table[row][last + 1] = inequality.strict() ? -1 : 0;
    }
  }

  /** Returns a rounded point of the closure of the solutions, or null if there is no solution. */
  static double @Nullable [] solve(List<Inequality> system, int last) {
    Simplex simplex = new Simplex(system, last);
    simplex.makeSlotsBasic();
    return simplex.restoreSigns() ? simplex.point() : null;
  }

  /** Slots may have any sign, so once basic they stay so. */
  private void makeSlotsBasic() {
    for (int column = 1; column <= last; column++) {
      for (int row = 0; row < table.length; row++) {
        if (basic[row] >= 0 && table[row][column] != 0) {
          pivot(row, column);
          break;
        }
      }
    }
  }

  private boolean restoreSigns() {
    for (int row = firstNegative(); row >= 0; row = firstNegative()) {
      int entering = 0;
      for (int column = 1; column <= last; column++) {
        if (table[row][column] > 0 && (entering == 0 || nonbasic[column] < nonbasic[entering])) {
          entering = column;
        }
      }
      if (entering == 0) {
        return false;
      }
      pivot(row, entering);
    }
    return true;
  }

  private int firstNegative() {
    int first = -1;
    for (int row = 0; row < table.length; row++) {
      long sign = table[row][0] != 0 ? table[row][0] : table[row][last + 1];
      if (basic[row] >= 0 && sign < 0 && (first < 0 || basic[row] < basic[first])) {
        first = row;
      }
    }
    return first;
  }

  private void pivot(int row, int column) {
    long[] chosen = table[row];
    long sign = Long.signum(chosen[column]);
    long pivot = Math.abs(chosen[column]);
    for (int other = 0; other < table.length; other++) {
      long[] entries = table[other];
      long factor = sign * entries[column];
      if (other != row && (factor != 0 || pivot != denominator)) {
        for (int j = 0; j < entries.length; j++) {
          long minor =
              Math.subtractExact(
                  Math.multiplyExact(pivot, entries[j]), Math.multiplyExact(factor, chosen[j]));
          entries[j] = denominator == 1 ? minor : minor / denominator;
        }
        entries[column] = factor;
      }
    }
    for (int j = 0; j < chosen.length; j++) {
      chosen[j] *= -sign;
    }
    chosen[column] = sign * denominator;
    denominator = pivot;
    int leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
  }

  private double[] point() {
    double[] point = new double[last + 1];
    for (int row = 0; row < table.length; row++) {
      if (basic[row] < 0) {
        point[-basic[row]] = (double) table[row][0] / (double) denominator;
      }
    }
    return point;
  }
}
