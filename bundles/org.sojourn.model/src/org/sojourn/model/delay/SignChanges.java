package org.sojourn.model.delay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/**
 * Finds every point where an expolynomial changes sign, however close two of them lie.
 *
 * <p>By Rolle's theorem, the roots of (f exp(-ky))' cut the axis into parts that hold at most one
 * root of f. With k a rate of f, that derivative has one degree of freedom less, so the recursion
 * ends. Signs come from doubles where these are sure, and else from {@link Real}.
 */
final class SignChanges {
  /** Bisection leaves a bracket of this many doubles, a relative width of 6e-14. */
  private static final long BRACKET = 1 << 8;

  /** How many terms may be evaluated in high precision, which is about two seconds of work. */
  private static final int EFFORT = 150_000;

  private static final double ROUNDING = 1e-14;

  private final double end;
  private int effort;

  /** Prepares searches between zero and {@code end}. */
  SignChanges(double end) {
    this.end = end;
  }

  /** Returns the points in rising order. */
  List<Double> of(Expolynomial function) {
    Deque<Expolynomial> chain = new ArrayDeque<>();
    for (Expolynomial link = function; !link.keepsItsSign(); link = link.derivative()) {
      Real greatestRate = link.terms().get(link.terms().size() - 1).rate();
      link = link.times(Expolynomial.term(Real.ONE, 0, greatestRate.negate()));
      spend(link);
      chain.push(link);
    }
    List<Double> roots = List.of();
    for (Expolynomial link : chain) {
      roots = new Signs(link).changesBetween(roots);
    }
    return roots;
  }

  private void spend(Expolynomial function) {
    effort += function.terms().size();
    if (effort > EFFORT) {
      throw new UndefinedException(
          "cannot be checked for negative values within the limit of %s operations; use fewer terms, or write it as a product of factors that are not negative"
              .formatted(EFFORT));
    }
  }

  /** The sign of one function, whose coefficients are kept as logarithms so that none overflows. */
  private final class Signs {
    private final Expolynomial function;
    private final double[] logCoefficients;
    private final double[] rates;

    Signs(Expolynomial function) {
      this.function = function;
      logCoefficients = function.terms().stream().mapToDouble(Signs::logCoefficient).toArray();
      rates = function.terms().stream().mapToDouble(term -> term.rate().toDouble()).toArray();
    }

    private static double logCoefficient(Expolynomial.Term term) {
      int decade = term.coefficient().decade();
      BigDecimal mantissa = term.coefficient().decimal().abs().scaleByPowerOfTen(-decade);
      return Math.log(mantissa.round(MathContext.DECIMAL128).doubleValue()) + decade * Math.log(10);
    }

    List<Double> changesBetween(List<Double> cuts) {
      List<Double> changes = new ArrayList<>();
      // Just above zero, since a root at zero itself would hide the sign that follows it.
      double from = Math.max(end * 1e-100, Double.MIN_NORMAL);
      from = cuts.isEmpty() ? from : Math.min(from, cuts.get(0));
      int sign = at(from);
      for (double to : Stream.concat(cuts.stream(), Stream.of(end)).toList()) {
        int next = at(to);
        if (next != sign) {
          changes.add(bisect(from, to, next));
        }
        from = to;
        sign = next;
      }
      return changes;
    }

    /** Halves in the order of bit patterns, which takes 56 steps at any scale. */
    private double bisect(double from, double to, int signAtEnd) {
      long low = Double.doubleToLongBits(from);
      long high = Double.doubleToLongBits(to);
      while (high - low > BRACKET) {
        long middle = (low + high) >>> 1;
        if (at(Double.longBitsToDouble(middle)) == signAtEnd) {
          high = middle;
        } else {
          low = middle;
        }
      }
      return Double.longBitsToDouble(high);
    }

    private int at(double y) {
      double logY = Math.log(y);
      double[] logs = new double[rates.length];
      double greatest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < logs.length; i++) {
        logs[i] = logCoefficients[i] + function.terms().get(i).power() * logY + rates[i] * y;
        greatest = Math.max(greatest, logs[i]);
      }
      double sum = 0;
      double doubt = 0;
      for (int i = 0; i < logs.length; i++) {
        Expolynomial.Term term = function.terms().get(i);
        double size = Math.exp(logs[i] - greatest);
        double operands =
            Math.abs(logCoefficients[i]) + Math.abs(term.power() * logY) + Math.abs(rates[i] * y);
        sum += term.coefficient().signum() * size;
        doubt += size == 0 ? 0 : size * ROUNDING * (operands + logs.length);
      }
      if (Math.abs(sum) > doubt) {
        return sum > 0 ? 1 : -1;
      }
      spend(function);
      return function.valueAt(Real.approximately(new BigDecimal(y))).signum();
    }
  }
}
