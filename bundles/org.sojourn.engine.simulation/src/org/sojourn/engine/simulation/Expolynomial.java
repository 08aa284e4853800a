package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.analysis.system.Delay;

/**
 * Evaluates a sum of terms with as many decimal digits as their cancellation takes.
 *
 * <p>Guarantee: before it is rounded to a double, a value is off by less than 1e-25.
 */
final class Expolynomial {
  private static final int SPARE_DIGITS = 40;
  private static final double LOG_NEGLIGIBLE = -700;
  private static final double LOG_TAIL = Math.log(1e-20);
  private static final double LOG_TEN = Math.log(10);

  private final List<Delay.Term> terms;
  private final double[] logCoefficients;
  private final double[] rates;

  Expolynomial(List<Delay.Term> all) {
    terms = all.stream().filter(term -> term.coefficient().signum() != 0).toList();
    logCoefficients = terms.stream().mapToDouble(term -> log(term.coefficient().abs())).toArray();
    rates = terms.stream().mapToDouble(term -> term.rate().doubleValue()).toArray();
  }

  boolean isConstant() {
    return terms.stream().allMatch(term -> term.power() == 0 && term.rate().signum() == 0);
  }

  /** Returns the greatest absolute rate, whose inverse is the width of the narrowest feature. */
  double fastestRate() {
    return Arrays.stream(rates).map(Math::abs).max().orElse(0);
  }

  /** Returns a point beyond which each term has a mass below 1e-20; infinity if one lasts. */
  double reach() {
    double reach = 0;
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] >= 0) {
        return Double.POSITIVE_INFINITY;
      }
      // From here on the term falls at half its rate or faster.
      double y = (2.0 * terms.get(i).power() + 1) / -rates[i];
      while (logTerm(i, y) + Math.log(2 / -rates[i]) > LOG_TAIL) {
        y *= 1.25;
      }
      reach = Math.max(reach, y);
    }
    return reach;
  }

  /** Returns the value at a positive point. */
  double at(BigDecimal y) {
    double near = y.doubleValue();
    double largest = 0;
    for (int i = 0; i < rates.length; i++) {
      largest = Math.max(largest, logTerm(i, near));
    }
    MathContext digits = new MathContext(SPARE_DIGITS + (int) (largest / LOG_TEN));
    Map<BigDecimal, BigDecimal> exponentials = new TreeMap<>();
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < rates.length; i++) {
      if (logTerm(i, near) > LOG_NEGLIGIBLE) {
        Delay.Term term = terms.get(i);
        BigDecimal factor =
            exponentials.computeIfAbsent(term.rate(), rate -> exp(rate.multiply(y), digits));
        BigDecimal monomial = term.coefficient().multiply(y.pow(term.power(), digits), digits);
        sum = sum.add(monomial.multiply(factor), digits);
      }
    }
    return sum.doubleValue();
  }

  private double logTerm(int i, double y) {
    return logCoefficients[i] + terms.get(i).power() * Math.log(y) + rates[i] * y;
  }

  private static double log(BigDecimal positive) {
    int exponent = positive.precision() - positive.scale();
    return Math.log(positive.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * LOG_TEN;
  }

  /** Sums the series for a small fraction of the argument, and squares the result back. */
  private static BigDecimal exp(BigDecimal x, MathContext digits) {
    int halvings = Math.max(0, Math.getExponent(x.doubleValue()) + 8);
    MathContext working = new MathContext(digits.getPrecision() + halvings / 3 + 2);
    BigDecimal small = x.divide(new BigDecimal(BigInteger.ONE.shiftLeft(halvings)), working);
    BigDecimal negligible = BigDecimal.ONE.scaleByPowerOfTen(-working.getPrecision());
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int n = 1; term.abs().compareTo(negligible) > 0; n++) {
      term = term.multiply(small).divide(BigDecimal.valueOf(n), working);
      sum = sum.add(term, working);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum, working);
    }
    return sum;
  }
}
