package org.sojourn.engine.regenerative;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.sojourn.analysis.Estimate;
import org.sojourn.calculus.Configuration;
import org.sojourn.calculus.Row;
import org.sojourn.calculus.Row.Amount;
import org.sojourn.math.chain.AbsorbingChain;
import org.sojourn.math.chain.SparseRow;

/**
 * What adds up while the embedded chain stays within a set of regenerations that it surely leaves.
 *
 * <p>Guarantee: a bound. The computed sums miss the true equations by a residual in each row, and
 * the error is the sum of the residuals along a run, which the same chain bounds. If the rows lose
 * too much for that, the error is infinite.
 */
final class Passage {
  private static final int ROUNDINGS_PER_ROW = 8;

  private final List<Row> rows;
  private final AbsorbingChain chain;
  private final double[] leaving;

  /**
   * Factors the chain.
   *
   * @param numbers the rows of the regenerations in the set; a move to any other leaves it
   */
  Passage(List<Row> rows, Map<Configuration, Integer> numbers, Runnable poll) {
    this.rows = rows;
    int end = rows.size();
    SparseRow[] moves = new SparseRow[end + 1];
    leaving = new double[end];
    for (int from = 0; from < end; from++) {
      SortedMap<Integer, Double> entries = new TreeMap<>();
      for (Map.Entry<Configuration, Double> next : rows.get(from).next().entrySet()) {
        int to = numbers.getOrDefault(next.getKey(), end);
        entries.merge(to, next.getValue(), Double::sum);
        leaving[from] += to == from ? 0 : next.getValue();
      }
      moves[from] = SparseRow.of(entries);
    }
    moves[end] = SparseRow.EMPTY;
    boolean[] ends = new boolean[end + 1];
    ends[end] = true;
    chain = new AbsorbingChain(moves, ends, poll);
  }

  static Map<Configuration, Integer> numbered(List<Configuration> roots) {
    Map<Configuration, Integer> numbers = new HashMap<>();
    roots.forEach(root -> numbers.put(root, numbers.size()));
    return numbers;
  }

  /** Returns the expected visits to each row, starting from one. */
  double[] visitsFrom(int first) {
    double[] start = new double[rows.size() + 1];
    start[first] = 1;
    return Arrays.copyOf(chain.visits(start), rows.size());
  }

  /** Returns the value of {@link #total} without its error, which takes five more solves. */
  double roughTotal(double[] start, Function<Row, Amount> perVisit) {
    return dot(start, accumulated(row -> perVisit.apply(rows.get(row)).value()));
  }

  /**
   * Returns the expected sum of an amount of each row.
   *
   * @param start the probability to begin with each row
   * @param beyond the greatest absolute value that a misplaced move could have added to an amount
   */
  Estimate total(double[] start, Function<Row, Amount> perVisit, double beyond) {
    List<Amount> amounts = rows.stream().map(perVisit).toList();
    double[] sums = accumulated(row -> amounts.get(row).value());
    double[] sizes = accumulated(row -> amounts.get(row).size());
    double elimination = (rows.size() + ROUNDINGS_PER_ROW) * Math.ulp(1.0);
    double greatest = beyond;
    double rounding = 0;
    for (int row = 0; row < rows.size(); row++) {
      greatest = Math.max(greatest, Math.abs(sums[row]) + elimination * sizes[row]);
      rounding = Math.max(rounding, rows.get(row).rounding());
    }
    double size = dot(start, sizes);
    // Small relative errors of all entries change a sum by little, however stiff the chain is.
    double entrywise =
        residuals(start, amounts, greatest, 0) + (2.0 * rows.size() + 1) * rounding * size;
    double rowwise = residuals(start, amounts, greatest, 1);
    double error = Math.min(entrywise, rowwise) + elimination * size;
    return new Estimate(dot(start, sums), Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }

  /** Bounds the sum of the residuals, counting the relative errors {@code roundings} times. */
  private double residuals(double[] start, List<Amount> amounts, double greatest, int roundings) {
    IntToDoubleFunction rounding = row -> roundings * rows.get(row).rounding();
    IntToDoubleFunction astray =
        row -> 2 * (rows.get(row).misplaced() + rounding.applyAsDouble(row) * leaving[row]);
    double[] strays = accumulated(astray);
    double[] residuals =
        accumulated(
            row ->
                amounts.get(row).error()
                    + rounding.applyAsDouble(row) * amounts.get(row).size()
                    + astray.applyAsDouble(row) * greatest);
    double faithful = 1 - greatestOf(strays);
    if (!(faithful > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return dot(start, residuals) + dot(start, strays) * greatestOf(residuals) / faithful;
  }

  private double[] accumulated(IntToDoubleFunction perVisit) {
    double[] values = new double[rows.size() + 1];
    Arrays.setAll(values, row -> row < rows.size() ? perVisit.applyAsDouble(row) : 0);
    return chain.accumulated(values);
  }

  private static double greatestOf(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }

  private static double dot(double[] start, double[] values) {
    double sum = 0;
    for (int row = 0; row < start.length; row++) {
      sum += start[row] * values[row];
    }
    return sum;
  }
}
