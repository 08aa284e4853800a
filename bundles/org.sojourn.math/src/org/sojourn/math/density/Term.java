package org.sojourn.math.density;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

/**
 * A polynomial in the coordinates of a frame, times {@code exp(sum(rates[i] * x[i]))} scaled to be
 * 1 at the frame's anchor. The rates add up to zero.
 */
final class Term {
  /** A term whose exponent has fallen this far, and further for each degree, is below 1e-260. */
  private static final double VANISHING_EXPONENT = -700;

  private static final double VANISHING_PER_DEGREE = -3;

  private final Frame frame;
  private final Rate[] rates;
  private final Polynomial polynomial;

  Term(Frame frame, Rate[] rates, Polynomial polynomial) {
    this.frame = frame;
    this.rates = rates;
    this.polynomial = polynomial;
  }

  Frame frame() {
    return frame;
  }

  Rate[] rates() {
    return rates;
  }

  Polynomial polynomial() {
    return polynomial;
  }

  Term with(Polynomial other) {
    return new Term(frame, rates, other);
  }

  boolean isConstant() {
    return polynomial.count() == 1 && Arrays.stream(rates).allMatch(Rate::isZero);
  }

  boolean hasRatesOf(Term other) {
    for (int point = 0; point < rates.length; point++) {
      if (!rates[point].sameAs(other.rates[point])) {
        return false;
      }
    }
    return true;
  }

  /** Returns how much the exponent grows per unit of coordinate k. */
  double growth(int k, Space space) {
    return frame.rateAlong(k, rates).value() * space.tick().value() * frame.axis(k).scale();
  }

  /** Returns this term as a function of one more point, on which it does not depend. */
  Term withPointAfter(int earlier) {
    int[] sources = new int[frame.size() + 1];
    Arrays.setAll(sources, k -> k < frame.size() ? k : Polynomial.ONE);
    Rate[] more = Arrays.copyOf(rates, rates.length + 1);
    more[rates.length] = Rate.ZERO;
    Axis axis = Axis.rising(rates.length, earlier, 0, Zone.UNBOUNDED, 0);
    return new Term(frame.with(axis), more, polynomial.rearranged(sources));
  }

  Term moved(Projection projection) {
    Rate[] moved = new Rate[rates.length];
    Arrays.setAll(moved, point -> rates[projection.source(point)]);
    return new Term(frame.moved(projection), moved, polynomial);
  }

  /** Returns the exponent at the anchor of another frame, or null if it is exactly zero. */
  @Nullable Real exponentAt(Frame target, Space space) {
    Real sum = null;
    for (int k = 0; k < frame.size(); k++) {
      Axis axis = frame.axis(k);
      long gap = target.anchored(axis.head(), axis.tail()) - axis.anchor();
      if (gap != 0) {
        sum = add(sum, exponent(frame.rateAlong(k, rates), gap, space));
      }
    }
    return sum;
  }

  static @Nullable Real exponent(Rate rate, long ticks, Space space) {
    if (rate.isZero() || ticks == 0) {
      return null;
    }
    Arithmetic arithmetic = space.arithmetic();
    return rate.toReal(arithmetic).times(space.tick()).times(arithmetic.of(ticks));
  }

  static @Nullable Real add(@Nullable Real left, @Nullable Real right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    return left.plus(right);
  }

  /** Tells whether the term is nothing where its exponent is at most this. */
  boolean vanishesAt(@Nullable Real exponent, int extraDegree) {
    if (exponent == null || exponent.value() > VANISHING_EXPONENT) {
      return false;
    }
    int degree = extraDegree;
    for (int k = 0; k < frame.size(); k++) {
      degree += polynomial.degree(k);
    }
    return exponent.value() < VANISHING_EXPONENT + VANISHING_PER_DEGREE * degree;
  }

  static Polynomial timesExp(Polynomial polynomial, @Nullable Real exponent) {
    return exponent == null ? polynomial : polynomial.scaled(polynomial.arithmetic().exp(exponent));
  }

  /** Returns the same function in the best coordinates for a zone, or null if it vanishes there. */
  @Nullable Term fittedTo(Zone zone, Space space) {
    Frame target = Frames.fitting(zone, rates, space.tick().value());
    Real exponent = exponentAt(target, space);
    if (vanishesAt(exponent, 0)) {
      return null;
    }
    return new Term(target, rates, timesExp(frame.rewrite(polynomial, target), exponent));
  }

  /**
   * Multiplies by a term of one variable, taken at {@code x[i] - x[j] + offset}. Returns null if
   * the product vanishes on the zone.
   */
  @Nullable Term times(Term factor, int i, int j, long offset, Zone zone, Space space) {
    if (factor.isConstant()) {
      return with(polynomial.scaled(factor.polynomial.coefficients().get(0)));
    }
    Rate[] sums = rates.clone();
    sums[i] = sums[i].plus(factor.rates[0]);
    sums[j] = sums[j].plus(factor.rates[1]);
    Frame target = Frames.fitting(zone, sums, space.tick().value());
    long gap = Zone.sum(target.anchored(i, j), offset) - factor.frame.anchored(0, 1);
    Real exponent = add(exponentAt(target, space), exponent(factor.rates[0], gap, space));
    if (vanishesAt(exponent, factor.polynomial.degree(0))) {
      return null;
    }
    Arithmetic arithmetic = space.arithmetic();
    Real unit = arithmetic.of(factor.frame.sign(0, 0, 1) * factor.frame.axis(0).scale());
    Polynomial argument =
        Polynomial.affine(
            arithmetic, arithmetic.of(gap).over(unit), target.slopes(i, j, unit, arithmetic));
    Polynomial multiplier = timesExp(factor.polynomial.of(argument), exponent);
    return new Term(target, sums, frame.rewrite(polynomial, target).times(multiplier));
  }

  /** Returns the value of this term of one variable where {@code x[0] - x[1]} is {@code ticks}. */
  Real valueAt(long ticks, Space space) {
    Arithmetic arithmetic = space.arithmetic();
    long gap = ticks - frame.anchored(0, 1);
    Real exponent = exponent(rates[0], gap, space);
    if (vanishesAt(exponent, 0)) {
      return arithmetic.of(0.0);
    }
    Real y = arithmetic.of(gap).over(arithmetic.of(frame.sign(0, 0, 1) * frame.axis(0).scale()));
    return timesExp(polynomial.of(Polynomial.constant(arithmetic, 0, y)), exponent)
        .coefficients()
        .get(0);
  }

  /** Returns, for each coefficient, a bound on the integral of its monomial over the box. */
  double[] weights(Space space) {
    double[] weights = new double[polynomial.count()];
    weights[0] = 1;
    int filled = 1;
    for (int k = 0; k < frame.size(); k++) {
      Axis axis = frame.axis(k);
      double length = axis.scale() * space.tick().value();
      double[] integrals = axis.integrals(growth(k, space), polynomial.degree(k));
      for (int power = integrals.length - 1; power >= 0; power--) {
        for (int index = 0; index < filled; index++) {
          weights[power * filled + index] = weights[index] * integrals[power] * length;
        }
      }
      filled *= integrals.length;
    }
    return weights;
  }
}
