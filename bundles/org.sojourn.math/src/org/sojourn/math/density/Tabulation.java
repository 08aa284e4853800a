package org.sojourn.math.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.ball.Reals;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Segment;
import org.sojourn.math.zone.Zone;

/**
 * Turns a bounded density of one variable into a piecewise polynomial of plain doubles. Terms that
 * cancel do so here, in the working precision, so the curve is safe and quick to evaluate.
 */
public final class Tabulation {
  private static final int NARROWEST = 2;
  private static final double HARMLESS_ROUNDING = 1e-14;

  private final Space space;
  private final double tolerance;
  private final List<Segment> segments = new ArrayList<>();

  private Tabulation(Space space, double tolerance) {
    this.space = space;
    this.tolerance = tolerance;
  }

  /**
   * Returns a curve within about {@code tolerance} of the density; it states its true error.
   *
   * @throws PrecisionLostException if the working precision is too low for that
   */
  public static Curve of(Density density, double tolerance) {
    Space space = density.space();
    TreeMap<Long, List<Piece>> starting = new TreeMap<>();
    for (Piece piece : density.pieces()) {
      starting.computeIfAbsent(piece.zone().lower(0, 1), time -> new ArrayList<>()).add(piece);
      starting.computeIfAbsent(piece.zone().upper(0, 1), time -> new ArrayList<>());
    }
    Tabulation tabulation = new Tabulation(space, tolerance);
    List<Piece> open = new ArrayList<>();
    for (Map.Entry<Long, List<Piece>> entry : starting.entrySet()) {
      long from = entry.getKey();
      open.addAll(entry.getValue());
      open.removeIf(piece -> piece.zone().upper(0, 1) == from);
      Long to = starting.higherKey(from);
      if (to != null && !open.isEmpty()) {
        Piece sum = new Piece(Zone.interval(from, to), List.of());
        for (Piece piece : open) {
          space.poll();
          sum = sum.plus(piece.terms(), space);
        }
        tabulation.tabulate(from, to, sum.terms(), 0);
      }
    }
    return new Curve(tabulation.segments, space.tick().value());
  }

  private void tabulate(long from, long to, List<Term> terms, double omittedBefore) {
    space.poll();
    Zone zone = Zone.interval(from, to);
    List<Term> significant = new ArrayList<>();
    double omitted = omittedBefore;
    boolean gentle = true;
    for (Term term : new Piece(zone, terms).fittedTerms(space)) {
      boolean centred = term.frame().axis(0).isCentred();
      double peak = peak(term);
      if (!Double.isFinite(peak)) {
        throw new PrecisionLostException();
      }
      if ((!centred && to - from <= NARROWEST) || omitted + 2 * peak <= tolerance / 2) {
        omitted += peak;
      } else {
        significant.add(term);
        gentle &= centred;
      }
    }
    Segment segment = gentle ? segment(from, to, significant, omitted) : null;
    if (segment != null
        && (segment.error() <= tolerance || segment.isWellScaled() || to - from <= NARROWEST)) {
      segments.add(segment);
    } else {
      long middle = from + (to - from) / 2;
      tabulate(from, middle, significant, omitted);
      tabulate(middle, to, significant, omitted);
    }
  }

  private double peak(Term term) {
    Polynomial polynomial = term.polynomial();
    double[] peaks = term.frame().axis(0).peaks(term.growth(0, space), polynomial.degree(0));
    double peak = 0;
    for (int power = 0; power < peaks.length; power++) {
      double size = polynomial.coefficients().get(power).magnitude();
      peak += size == 0 ? 0 : size * peaks[power];
    }
    return peak;
  }

  private Segment segment(long from, long to, List<Term> terms, double omitted) {
    if (terms.isEmpty()) {
      return new Segment(from, to, from, 1, new double[0], omitted);
    }
    Arithmetic arithmetic = space.arithmetic();
    Polynomial sum = Polynomial.constant(arithmetic, 1, arithmetic.of(0.0));
    for (Term term : terms) {
      sum = sum.plus(expanded(term, tolerance / (4 * terms.size())));
    }
    Reals exact = sum.coefficients();
    Frame frame = terms.get(0).frame();
    double[] coefficients = new double[sum.count()];
    double error = omitted;
    double radii = 0;
    double size = 0;
    for (int power = 0; power < coefficients.length; power++) {
      coefficients[power] = exact.value(power);
      radii += exact.radius(power);
      size += Math.abs(coefficients[power]);
      // This covers Horner's rule and the rounding of its argument.
      error += (3 * power + 2) * 0x1p-53 * Math.abs(coefficients[power]);
    }
    if (!(radii <= tolerance + HARMLESS_ROUNDING * size)) {
      throw new PrecisionLostException();
    }
    int length = coefficients.length;
    double cut = 0;
    while (length > 0 && cut + Math.abs(coefficients[length - 1]) <= tolerance / 4) {
      cut += Math.abs(coefficients[--length]);
    }
    double scale = frame.sign(0, 0, 1) * frame.axis(0).scale();
    return new Segment(
        from,
        to,
        frame.anchored(0, 1),
        scale,
        Arrays.copyOf(coefficients, length),
        error + radii + cut);
  }

  /** Multiplies a centred term out, with the tail of Taylor's series in a radius. */
  private Polynomial expanded(Term term, double allowance) {
    Rate rate = term.frame().rateAlong(0, term.rates());
    if (rate.isZero()) {
      return term.polynomial();
    }
    Arithmetic arithmetic = space.arithmetic();
    Real scale = arithmetic.of(term.frame().axis(0).scale());
    Real growth = rate.toReal(arithmetic).times(space.tick()).times(scale);
    double small = Math.max(allowance / peak(term), arithmetic.epsilon());
    List<Real> series = new ArrayList<>();
    Real next = arithmetic.of(1.0);
    // Past this many terms each is less than half of the one before.
    while (series.size() < Axis.GENTLE || 2 * next.magnitude() > small) {
      series.add(next);
      next = next.times(growth).over(arithmetic.of((double) series.size()));
    }
    Polynomial exponential = new Polynomial(arithmetic, new int[] {series.size()});
    for (int power = 0; power < series.size(); power++) {
      exponential.coefficients().set(power, series.get(power));
    }
    exponential.coefficients().set(0, arithmetic.of(1.0).withRadius(2 * next.magnitude()));
    return term.polynomial().times(exponential);
  }
}
