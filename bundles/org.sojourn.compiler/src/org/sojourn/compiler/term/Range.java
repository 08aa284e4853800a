package org.sojourn.compiler.term;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.sojourn.analysis.Estimate;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/**
 * A closed interval that holds every value an expression can take, after Moore, "Interval
 * Analysis", 1966. The ends are exact, so only the final conversion to doubles rounds outwards.
 */
record Range(Real low, Real high) {
  static final Range ALL = new Range(Real.INFINITY.negate(), Real.INFINITY);
  static final Range FALSE = of(Real.ZERO);
  static final Range TRUE = of(Real.ONE);
  static final Range UNDECIDED = new Range(Real.ZERO, Real.ONE);

  private static final Real TWO = Real.of(2);

  static Range of(Real value) {
    return new Range(value, value);
  }

  static Range of(Estimate estimate) {
    if (!Double.isFinite(estimate.value()) || !Double.isFinite(estimate.error())) {
      return ALL;
    }
    Real value = exactly(estimate.value());
    Real error = exactly(estimate.error());
    return new Range(value.minus(error), value.plus(error));
  }

  private static Real exactly(double value) {
    return Real.of(new BigDecimal(value));
  }

  /** Returns the midpoint, with an error that reaches both ends. */
  Estimate toEstimate() {
    double middle =
        low.isInfinite() || high.isInfinite() ? Double.NaN : low.plus(high).over(TWO).toDouble();
    if (!Double.isFinite(middle)) {
      return new Estimate(0, Double.POSITIVE_INFINITY);
    }
    Real value = exactly(middle);
    return new Estimate(middle, roundedUp(high.minus(value).max(value.minus(low))));
  }

  /** Returns a bound on the absolute value. */
  double magnitude() {
    return roundedUp(abs().high);
  }

  private static double roundedUp(Real value) {
    double near = value.toDouble();
    return Double.isFinite(near) && exactly(near).compare(value) < 0 ? Math.nextUp(near) : near;
  }

  boolean isPoint() {
    return low.compare(high) == 0;
  }

  boolean holdsZero() {
    return low.signum() <= 0 && high.signum() >= 0;
  }

  /** Returns the range of "this is not zero". */
  Range truth() {
    if (!holdsZero()) {
      return TRUE;
    }
    return isPoint() ? FALSE : UNDECIDED;
  }

  Range hull(Range other) {
    return new Range(low.min(other.low), high.max(other.high));
  }

  /** Applies a function that never falls. */
  Range map(UnaryOperator<Real> rising) {
    return new Range(rising.apply(low), rising.apply(high));
  }

  /** Applies a function that never falls in either argument. */
  Range map(Range other, BinaryOperator<Real> rising) {
    return new Range(rising.apply(low, other.low), rising.apply(high, other.high));
  }

  /** Applies a function that is monotonic in each argument while the other is fixed. */
  Range corners(Range other, BinaryOperator<Real> function) {
    return of(function.apply(low, other.low))
        .hull(of(function.apply(low, other.high)))
        .hull(of(function.apply(high, other.low)))
        .hull(of(function.apply(high, other.high)));
  }

  Range negate() {
    return new Range(high.negate(), low.negate());
  }

  Range abs() {
    return new Range(low.max(high.negate()).max(Real.ZERO), high.max(low.negate()));
  }

  /** An infinite end is only approached, so zero times it is zero. */
  Range times(Range other) {
    return corners(other, (a, b) -> a.isZero() || b.isZero() ? Real.ZERO : a.times(b));
  }

  Range reciprocal() {
    if (holdsZero()) {
      throw new UndefinedException("may divide by zero");
    }
    return new Range(Real.ONE.over(high), Real.ONE.over(low));
  }
}
