package org.sojourn.markov.chain;

import static org.sojourn.markov.chain.Accuracy.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.sojourn.analysis.Estimate;

/**
 * The dense matrix exponential by scaling and squaring, whose cost grows only with the logarithm of
 * the stiffness. Integrals ride along as further columns, after Van Loan (IEEE Trans. Automatic
 * Control 23(3), 1978).
 *
 * <p>Guarantee: each estimate is a proven enclosure. A squaring may double the error, so the matrix
 * is kept as unevaluated sums of two doubles.
 */
final class Squaring {
  private static final int MOST_STATES = 1500;
  private static final int MOST_LEVELS = 90;
  private static final int TERMS = 22;
  private static final double MOST_JUMPS_A_STEP = 0.125;
  private static final double WIDE_ROUNDING = 0x1p-100;
  private static final double NEGLIGIBLE = 1e-100;
  private static final int STATES_WORTH_THREADS = 64;

  private final Evolution evolution;
  private final Chain moves;
  private final List<double[]> functions;
  private final int size;
  private final int width;
  private double step;
  private double[][] high;
  private double[][] low;

  Squaring(Evolution evolution, List<double[]> functions) {
    this.evolution = evolution;
    this.moves = evolution.moves;
    this.functions = functions;
    size = moves.size();
    width = size + (evolution.horizon.cumulative() ? functions.size() : 0);
    step = Math.scalb(1.0, Math.getExponent(MOST_JUMPS_A_STEP / evolution.rate));
    high = new double[size][width];
    low = new double[size][width];
  }

  /** Returns about how many operations it takes, or infinity if it is out of reach. */
  static double cost(Evolution evolution) {
    double size = evolution.moves.size();
    double levels = 5 + Math.log1p(evolution.rate * evolution.horizon.last()) / Math.log(2);
    if (size > MOST_STATES || levels > MOST_LEVELS) {
      return Double.POSITIVE_INFINITY;
    }
    return 1e6 + levels * size * size * (size + evolution.horizon.times().length);
  }

  /** Returns for each function its estimates at the times, or nothing if the time runs out. */
  List<List<Estimate>> run(Crew crew) {
    double[] times = evolution.horizon.times();
    double[][] rows = new double[times.length][];
    Arrays.setAll(rows, index -> afterShortTime(times[index] % step));
    for (int term = TERMS + 1; term > 0 && crew.proceed(); term--) {
      hornerStep(term);
    }
    int levels = 0;
    for (; crew.proceed(); levels++) {
      for (int index = 0; index < times.length; index++) {
        rows[index] = times[index] % (2 * step) >= step ? advanced(rows[index]) : rows[index];
      }
      if (2 * step > evolution.horizon.last()) {
        List<List<Estimate>> all = new ArrayList<>();
        for (int function = 0; function < functions.size(); function++) {
          all.add(estimates(function, rows, levels));
        }
        return all;
      }
      square(crew);
    }
    return List.of();
  }

  /** Returns the probabilities and integrals at a time shorter than a step, by Taylor's series. */
  private double[] afterShortTime(double time) {
    double[] first = Arrays.copyOf(evolution.start, width);
    double[] row = first;
    for (int term = TERMS; term > 0; term--) {
      double[] next = first.clone();
      for (int state = 0; state < size; state++) {
        double share = row[state] * time / term;
        for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
          next[moves.target(edge)] += share * moves.weight(edge);
          next[state] -= share * moves.weight(edge);
        }
        for (int column = size; column < width; column++) {
          next[column] += share * functions.get(column - size)[state];
        }
      }
      row = next;
    }
    return row;
  }

  /** Replaces the matrix X by {@code I + (step / term) Q X}, which starts from zero. */
  private void hornerStep(int term) {
    double[][] nextHigh = new double[size][width];
    double[][] nextLow = new double[size][width];
    for (int state = 0; state < size; state++) {
      for (int column = 0; column < width; column++) {
        DD own = DD.ofSum(high[state][column], low[state][column]);
        DD sum = DD.of(column < size ? 0 : functions.get(column - size)[state]);
        for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
          DD other = DD.ofSum(high[moves.target(edge)][column], low[moves.target(edge)][column]);
          sum = sum.add(other.subtract(own).multiply(moves.weight(edge)));
        }
        sum = sum.multiply(step).divide(term).add(state == column ? 1 : 0);
        nextHigh[state][column] = sum.hi();
        nextLow[state][column] = sum.lo();
      }
    }
    high = nextHigh;
    low = nextLow;
  }

  private void square(Crew crew) {
    double[][] nextHigh = new double[size][width];
    double[][] nextLow = new double[size][width];
    crew.run(
        size,
        size >= STATES_WORTH_THREADS,
        state -> {
          if (crew.proceed()) {
            squareRow(state, nextHigh[state], nextLow[state]);
          }
        });
    high = nextHigh;
    low = nextLow;
    step *= 2;
  }

  private void squareRow(int state, double[] sums, double[] errors) {
    System.arraycopy(high[state], size, sums, size, width - size);
    System.arraycopy(low[state], size, errors, size, width - size);
    for (int via = 0; via < size; via++) {
      if (high[state][via] != 0) {
        addMultiple(high[state][via], low[state][via], via, sums, errors);
      }
    }
    for (int column = 0; column < width; column++) {
      DD entry = DD.ofSum(sums[column], errors[column]);
      boolean negligible = column < size && Math.abs(entry.hi()) < NEGLIGIBLE;
      sums[column] = negligible ? 0 : entry.hi();
      errors[column] = negligible ? 0 : entry.lo();
    }
  }

  /** The compensated product of Ogita, Rump and Oishi (SIAM J. Sci. Comput. 26(6), 2005). */
  private void addMultiple(double factor, double rest, int via, double[] sums, double[] errors) {
    double[] highs = high[via];
    double[] lows = low[via];
    for (int column = 0; column < sums.length; column++) {
      double product = factor * highs[column];
      double lost = Math.fma(factor, highs[column], -product);
      double sum = sums[column] + product;
      double taken = sum - sums[column];
      lost += (sums[column] - (sum - taken)) + (product - taken);
      errors[column] += lost + (factor * lows[column] + rest * highs[column]);
      sums[column] = sum;
    }
  }

  private double[] advanced(double[] row) {
    double[] next = new double[width];
    System.arraycopy(row, size, next, size, width - size);
    for (int state = 0; state < size; state++) {
      for (int column = 0; column < width; column++) {
        next[column] += row[state] * high[state][column];
      }
    }
    return next;
  }

  private List<Estimate> estimates(int index, double[][] rows, int levels) {
    double[] function = functions.get(index);
    double magnitude = Arrays.stream(function).map(Math::abs).max().orElse(0);
    List<Estimate> estimates = new ArrayList<>();
    for (double time : evolution.horizon.times()) {
      double[] row = rows[estimates.size()];
      double narrow = ROUNDING * ((levels + 2.0) * (size + 4) + 4.0 * moves.edges());
      double doublings = 4 * evolution.rate * time / MOST_JUMPS_A_STEP;
      double wide = WIDE_ROUNDING * doublings * (size * (size + 4.0) + moves.edges());
      double error =
          Math.expm1(2 * (narrow + wide)) * magnitude
              + evolution.inputError(time, 2 * magnitude, magnitude);
      double value = width > size ? row[size + index] : Sum.dot(row, function);
      estimates.add(new Estimate(value, error * evolution.horizon.scale(time)));
    }
    return estimates;
  }
}
