package org.sojourn.engine.restricted;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.system.Delay;
import org.sojourn.calculus.Timeline;
import org.sojourn.markov.chain.Crew;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.curve.Segment;

/**
 * One piece of a density as polynomials in plain doubles, halved until each fits. The values come
 * from ball arithmetic at the first precision that survives the cancellation among the terms.
 *
 * <p>Guarantee: that of {@link Span}. The piece ends early where less than 1e-18 is left of it.
 */
final class PieceFit {
  private static final double LOG_NEGLIGIBLE = Math.log(1e-20);
  private static final double RELATIVE_FIT = 2e-13;
  private static final double RELATIVE_VALUE = 1e-14;
  private static final double NEGLIGIBLE_MASS = 1e-17;
  private static final double MOST_DECAY = 8;
  private static final int MOST_SEGMENTS = 20_000;
  private static final MathContext DIGITS = new MathContext(110);

  private final Delay.Piece piece;
  private final Timeline timeline;
  private final Crew crew;
  private final long lower;
  private final double tick;

  PieceFit(Delay.Piece piece, Timeline timeline, Crew crew) {
    this.piece = piece;
    this.timeline = timeline;
    this.crew = crew;
    this.lower = timeline.ticks(piece.lower());
    this.tick = timeline.tick().doubleValue();
  }

  /** Appends the segments before the horizon, and returns the tick at which the piece ends. */
  long addTo(List<Segment> segments, long horizon) {
    BigFraction upper = piece.upper();
    long end = upper == null ? Long.MAX_VALUE : timeline.ticks(upper);
    for (long width = 1; width < Math.min(end, horizon) - lower; width *= 2) {
      end = isSpentAfter(width * tick) ? lower + width : end;
    }
    if (lower < horizon) {
      bisect(new Span(lower, Math.min(end, horizon)), segments);
    }
    return end;
  }

  private boolean isSpentAfter(double age) {
    for (Delay.Term term : piece.terms()) {
      double decay = -term.rate().doubleValue() - term.power() / age;
      if (decay <= 0 || logSize(term, age, age) - Math.log(decay) > LOG_NEGLIGIBLE) {
        return false;
      }
    }
    return true;
  }

  /** Bounds the logarithm of a term between two ages. */
  private static double logSize(Delay.Term term, double from, double to) {
    BigDecimal coefficient = term.coefficient();
    double rate = term.rate().doubleValue();
    return Math.log(10) * (coefficient.precision() - coefficient.scale())
        + term.power() * Math.log(to)
        + Math.max(rate * from, rate * to);
  }

  private void bisect(Span span, List<Segment> segments) {
    crew.check();
    boolean mustDo = span.width() == 1 || segments.size() > MOST_SEGMENTS;
    if (mustDo || !mayHideSpike(span)) {
      double[] values = new double[Span.NODES];
      double radius = 0;
      double peak = 0;
      for (int node = 0; node < values.length; node++) {
        Real value = valueAt((span.from() - lower + span.offset(node)) * tick, span.width() * tick);
        values[node] = value.value();
        radius = Math.max(radius, value.radius());
        peak = Math.max(peak, Math.abs(values[node]));
      }
      double error = span.fit(values, 0).error();
      if (mustDo
          || !(error > RELATIVE_FIT * peak + 16 * radius)
          || error * span.width() * tick <= NEGLIGIBLE_MASS) {
        segments.add(span.fit(values, mayHideSpike(span) ? Double.POSITIVE_INFINITY : radius));
        return;
      }
    }
    bisect(new Span(span.from(), span.centre()), segments);
    bisect(new Span(span.centre(), span.to()), segments);
  }

  private boolean mayHideSpike(Span span) {
    double from = (span.from() - lower) * tick;
    double width = span.width() * tick;
    for (Delay.Term term : piece.terms()) {
      if (Math.abs(term.rate().doubleValue()) * width > MOST_DECAY
          && logSize(term, from, from + width) + Math.log(width) > LOG_NEGLIGIBLE) {
        return true;
      }
    }
    return false;
  }

  private Real valueAt(double age, double width) {
    Real value = Arithmetic.DOUBLE.of(0.0);
    for (Arithmetic arithmetic : Arithmetic.values()) {
      value = arithmetic.of(0.0);
      for (Delay.Term term : piece.terms()) {
        value = value.plus(valueOf(term, age, arithmetic));
      }
      if (value.radius() <= RELATIVE_VALUE * Math.abs(value.value()) + NEGLIGIBLE_MASS / width) {
        break;
      }
    }
    return value;
  }

  /** Spreads the exponential over the factors of the power, so that neither leaves the doubles. */
  private static Real valueOf(Delay.Term term, double age, Arithmetic arithmetic) {
    Real exponent = arithmetic.of(term.rate()).times(arithmetic.of(age));
    if (term.power() == 0) {
      return arithmetic.of(term.coefficient()).times(arithmetic.exp(exponent));
    }
    int decimals = (term.coefficient().precision() - term.coefficient().scale()) / term.power();
    BigDecimal scaledAge = new BigDecimal(age, DIGITS).scaleByPowerOfTen(decimals);
    Real root = arithmetic.exp(exponent.over(arithmetic.of((long) term.power())));
    Real factor = arithmetic.of(scaledAge).times(root);
    Real value = arithmetic.of(term.coefficient().scaleByPowerOfTen(-decimals * term.power()));
    for (int power = 0; power < term.power(); power++) {
      value = value.times(factor);
    }
    return value;
  }
}
