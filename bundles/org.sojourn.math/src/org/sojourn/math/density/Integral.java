package org.sojourn.math.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.zone.Zone;

/**
 * Integrates one point out of a piece. The point is bounded by the latest of several lower bounds
 * and the earliest of several upper ones, so the result has one piece for each pair that can be the
 * tight one (Bucci, Piovosi, Sassoli and Vicario, 2005, Section III).
 */
final class Integral {
  private static final int NONE = -1;

  /** A series costs this much range in the exponent, in one dimension and in more. */
  private static final double[] SERIES_REACH = {2, 0.25};

  private static final double[] EAGER_SERIES_REACH = {60, 6};
  private static final double SERIES_REACH_PER_DEGREE = 1.0 / 3;
  private static final int STEPS_TO_SHARE_SPARE_BITS = 3;

  private final Space space;
  private final Zone zone;
  private final int point;
  private final boolean eager;
  private final double seriesReach;

  private Integral(Space space, Zone zone, int point, boolean eager) {
    this.space = space;
    this.zone = zone;
    this.point = point;
    this.eager = eager;
    this.seriesReach = (eager ? EAGER_SERIES_REACH : SERIES_REACH)[zone.size() <= 3 ? 0 : 1];
  }

  /**
   * Adds the integral to {@code sum}.
   *
   * @param eager prefers series, which keep one exponent, to closed forms, whose cancellation
   *     compounds when the same integral is taken again and again
   */
  static void addTo(Density sum, Piece piece, int point, boolean eager) {
    Zone zone = piece.zone();
    Integral integral = new Integral(sum.space(), zone, point, eager);
    Zone rest = zone.without(point);
    List<Integer> uppers = integral.boundingPoints(true);
    for (int lower : integral.boundingPoints(false)) {
      Zone afterLower = integral.whereTight(rest, lower, false);
      for (int i = 0; afterLower != null && i < uppers.size(); i++) {
        Zone part = integral.whereTight(afterLower, uppers.get(i), true);
        if (part != null) {
          List<Term> terms = new ArrayList<>();
          for (Term term : piece.terms()) {
            sum.space().poll();
            integral.integrate(term, part, lower, uppers.get(i), terms);
          }
          sum.add(part, terms);
        }
      }
    }
  }

  private int renumbered(int other) {
    return other > point ? other - 1 : other;
  }

  /** Returns how far the point may lie after, or before, another. */
  private long leeway(int other, boolean after) {
    return after ? zone.upper(point, other) : zone.upper(other, point);
  }

  private List<Integer> boundingPoints(boolean above) {
    List<Integer> points = new ArrayList<>();
    for (int other = 0; other < zone.size(); other++) {
      if (other != point && leeway(other, above) != Zone.UNBOUNDED) {
        points.add(other);
      }
    }
    return points.isEmpty() ? List.of(NONE) : points;
  }

  private @Nullable Zone whereTight(Zone start, int tight, boolean above) {
    Zone part = start;
    for (int other = 0; tight != NONE && part != null && other < zone.size(); other++) {
      if (other != point && other != tight && leeway(other, above) != Zone.UNBOUNDED) {
        long gap = leeway(other, above) - leeway(tight, above);
        part =
            above
                ? part.below(renumbered(tight), renumbered(other), gap)
                : part.below(renumbered(other), renumbered(tight), gap);
      }
    }
    return part;
  }

  private void integrate(Term term, Zone part, int lower, int upper, List<Term> results) {
    Rate rate = term.rates()[point];
    boolean fromAbove = rate.value() > 0 || lower == NONE;
    long width = Zone.UNBOUNDED;
    if (lower != NONE && upper != NONE) {
      long between = part.upper(renumbered(upper), renumbered(lower));
      width = Zone.sum(between, leeway(upper, true) + leeway(lower, false));
    }
    Span span = new Span(term, part, fromAbove, fromAbove ? upper : lower, width);
    int far = fromAbove ? lower : upper;
    if (span.near == NONE || (far == NONE && !(span.decay.value() > 0))) {
      throw new IllegalStateException("an integral diverges");
    }
    double range = span.decay.value() * space.tick().value() * width;
    boolean series =
        rate.isZero() || (width != Zone.UNBOUNDED && wantsSeries(range, degreeIn(term)));
    if (!series) {
      span.addEnd(NONE, false, results);
    }
    if (far != NONE) {
      span.addEnd(far, series, results);
    }
  }

  /**
   * A closed form keeps the degree low, but cancels by about (degree + 1)! / range^(degree + 1).
   */
  private boolean wantsSeries(double range, int degree) {
    if (range > Math.min(seriesReach + SERIES_REACH_PER_DEGREE * degree, Axis.DECAY_PER_UNIT - 1)) {
      return false;
    }
    double cancellation = 1;
    for (int factor = 1; factor <= degree + 1; factor++) {
      cancellation *= factor / range;
    }
    int spareBits = space.arithmetic().bits() - Arithmetic.DOUBLE.bits();
    return eager
        || spareBits == 0
        || cancellation > Math.scalb(1.0, spareBits / STEPS_TO_SHARE_SPARE_BITS);
  }

  private int degreeIn(Term term) {
    int degree = 0;
    for (int k = 0; k < term.frame().size(); k++) {
      Axis axis = term.frame().axis(k);
      degree += axis.head() == point || axis.tail() == point ? term.polynomial().degree(k) : 0;
    }
    return degree;
  }

  /**
   * The range of the point, as a coordinate z that counts from where the exponential is largest.
   */
  private final class Span {
    private final Term term;
    private final Zone part;
    private final boolean fromAbove;
    private final int near;
    private final Rate decay;
    private final long width;

    Span(Term term, Zone part, boolean fromAbove, int near, long width) {
      this.term = term;
      this.part = part;
      this.fromAbove = fromAbove;
      this.near = near;
      this.decay = fromAbove ? term.rates()[point] : term.rates()[point].negated();
      this.width = width;
    }

    /** Adds the antiderivative at the bound set by {@code far}, or for NONE its opposite at 0. */
    void addEnd(int far, boolean series, List<Term> results) {
      Arithmetic arithmetic = space.arithmetic();
      Rate[] rates = ratesWithPointAt(far == NONE ? near : far);
      Frame rest = Frames.fitting(part, rates, space.tick().value());
      int head = fromAbove ? near : point;
      int tail = fromAbove ? point : near;
      double slope = decay.value() * space.tick().value();
      Axis z = Axis.rising(head, tail, -leeway(near, fromAbove), width, slope);
      Frame whole = rest.inserting(point, z);
      int later = renumbered(far == NONE || fromAbove ? near : far);
      int earlier = renumbered(far == NONE || !fromAbove ? near : far);
      long end =
          far == NONE
              ? 0
              : rest.anchored(later, earlier) + leeway(near, fromAbove) + leeway(far, !fromAbove);
      Real exponent =
          Term.add(term.exponentAt(whole, space), Term.exponent(decay.negated(), end, space));
      if (term.vanishesAt(exponent, 0)) {
        return;
      }
      Real unit = arithmetic.of(z.scale());
      Real length = unit.times(space.tick());
      Real growth =
          decay.isZero() ? arithmetic.of(0.0) : decay.toReal(arithmetic).times(length).negated();
      Polynomial integrand = term.frame().rewrite(term.polynomial(), whole);
      Polynomial primitive =
          series
              ? Antiderivative.series(integrand, growth)
              : Antiderivative.closed(integrand, growth);
      Polynomial value =
          Substitution.apply(
              primitive,
              rest.size(),
              end == 0 ? null : arithmetic.of(end).over(unit),
              Arrays.copyOf(rest.slopes(later, earlier, unit, arithmetic), whole.size()));
      Real factor = exponent == null ? length : length.times(arithmetic.exp(exponent));
      int[] kept = new int[rest.size()];
      Arrays.setAll(kept, k -> k);
      Polynomial result = value.rearranged(kept).scaled(far == NONE ? factor.negated() : factor);
      results.add(new Term(rest, rates, result.withDoubtGathered(rest.withinUnit())));
    }

    private Rate[] ratesWithPointAt(int bound) {
      Rate[] old = term.rates();
      Rate[] rates = new Rate[old.length - 1];
      Arrays.setAll(rates, i -> old[i < point ? i : i + 1]);
      rates[renumbered(bound)] = old[bound].plus(old[point]);
      return rates;
    }
  }
}
