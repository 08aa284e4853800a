package org.sojourn.math.density;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.ball.Reals;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

/**
 * A function of the differences between time points: a sum of expolynomials, each on a zone. Zones
 * may overlap, and equal ones merge. Only the {@code add} methods change a density.
 *
 * <p>A density of two points is a function of the one variable {@code x[0] - x[1]}; one of a single
 * point is a number.
 */
public final class Density {
  /** Narrows a zone, or returns null if nothing is left of it. */
  @FunctionalInterface
  public interface Restriction {
    /** Returns the part to keep. */
    @Nullable Zone apply(Zone zone);
  }

  private static final int EFFORT_PER_TERM = 500;

  private final Space space;
  private final int points;
  private final Map<Zone, Piece> pieces = new LinkedHashMap<>();

  /** Creates the function that is zero everywhere. */
  public Density(Space space, int points) {
    this.space = space;
    this.points = points;
  }

  /** Returns a number, as a density of one point. */
  public static Density of(Space space, Real value) {
    Density number = new Density(space, 1);
    Polynomial constant = Polynomial.constant(space.arithmetic(), 0, value);
    number.add(Zone.POINT, List.of(new Term(Frame.POINT, new Rate[] {Rate.ZERO}, constant)));
    return number;
  }

  /**
   * Returns {@code coefficient * y^power * exp(rate * y)} on an interval, from whose start y
   * counts.
   */
  public static Density monomial(
      Space space, long lower, long upper, BigDecimal coefficient, int power, BigDecimal rate) {
    Arithmetic arithmetic = space.arithmetic();
    Zone zone = Zone.interval(lower, upper);
    Rate exact = Rate.of(rate);
    Axis axis = Axis.rising(0, 1, lower, zone.width(0, 1), exact.value() * space.tick().value());
    Polynomial polynomial = new Polynomial(arithmetic, new int[] {power + 1});
    polynomial.coefficients().set(power, space.scaled(coefficient, axis.scale(), power));
    Frame frame = new Frame(new Axis[] {axis});
    Density monomial = new Density(space, 2);
    monomial.add(zone, List.of(new Term(frame, new Rate[] {exact, exact.negated()}, polynomial)));
    return monomial;
  }

  Space space() {
    return space;
  }

  Collection<Piece> pieces() {
    return pieces.values();
  }

  /** Returns the number of time points. */
  public int points() {
    return points;
  }

  /** Returns the zones outside which the function is zero. */
  public Set<Zone> zones() {
    return pieces.keySet();
  }

  /** Returns a measure of the work of one step on this function, in products of doubles. */
  public long effort() {
    long effort = 0;
    for (Piece piece : pieces()) {
      for (Term term : piece.terms()) {
        int[] sizes = term.polynomial().sizes();
        effort +=
            EFFORT_PER_TERM
                + (long) term.polynomial().count() * Arrays.stream(sizes).max().orElse(1);
      }
    }
    return effort * space.arithmetic().cost();
  }

  /** Tells whether the function has no piece. */
  public boolean isZero() {
    return pieces.isEmpty();
  }

  void add(Zone zone, List<Term> terms) {
    if (!terms.isEmpty()) {
      Piece present = pieces.get(zone);
      pieces.put(zone, (present != null ? present : new Piece(zone, List.of())).plus(terms, space));
    }
  }

  /** Adds a function of the same points to this one. */
  public void add(Density other) {
    for (Piece piece : other.pieces()) {
      add(piece.zone(), piece.terms());
    }
  }

  /** Adds just the piece that another function has on one of its zones. */
  public void addPiece(Density other, Zone zone) {
    Piece piece = other.pieces.get(zone);
    if (piece != null) {
      add(zone, piece.terms());
    }
  }

  private Density mapped(int newPoints, Restriction onZone, UnaryOperator<Term> onTerm) {
    Density result = new Density(space, newPoints);
    for (Piece piece : pieces()) {
      Zone zone = onZone.apply(piece.zone());
      if (zone != null) {
        List<Term> terms = new ArrayList<>(piece.terms());
        terms.replaceAll(onTerm);
        result.add(zone, terms);
      }
    }
    return result;
  }

  /** Returns the same function, with each term in the coordinates that suit its zone. */
  public Density fitted() {
    Density fitted = new Density(space, points);
    pieces().forEach(piece -> fitted.add(piece.zone(), piece.fittedTerms(space)));
    return fitted;
  }

  /** Returns a multiple of this function. */
  public Density scaled(Real factor) {
    return mapped(points, zone -> zone, term -> term.with(term.polynomial().scaled(factor)));
  }

  /** Returns this function with zero outside the zones that the restriction leaves. */
  public Density restricted(Restriction restriction) {
    return mapped(points, restriction, term -> term);
  }

  /** Returns this function with one more point, the last, anywhere after point {@code earlier}. */
  public Density withPointAfter(int earlier) {
    return mapped(
        points + 1, zone -> zone.withPointAfter(earlier), term -> term.withPointAfter(earlier));
  }

  /** Multiplies by a function of one variable, taken at {@code x[i] - x[j] + offset}. */
  public Density times(Density factor, int i, int j, long offset) {
    if (i == j) {
      return scaled(factor.valueAt(offset));
    }
    Density product = new Density(space, points);
    for (Piece piece : pieces()) {
      for (Piece part : factor.pieces()) {
        Zone range = part.zone();
        Zone zone = piece.zone().between(i, j, offset, range.lower(0, 1), range.upper(0, 1));
        if (zone != null) {
          product.add(zone, products(piece, part, i, j, offset, zone));
        }
      }
    }
    return product;
  }

  private List<Term> products(Piece piece, Piece factor, int i, int j, long offset, Zone zone) {
    List<Term> products = new ArrayList<>();
    for (Term left : piece.terms()) {
      space.poll();
      for (Term right : factor.terms()) {
        Term product = left.times(right, i, j, offset, zone, space);
        if (product != null) {
          products.add(product);
        }
      }
    }
    return products;
  }

  /**
   * Integrates over the points that the projection forgets.
   *
   * @param repeatedly true if the result will come round to the same integral many times, which
   *     makes it worth a higher degree to avoid cancellation
   */
  public Density project(Projection projection, boolean repeatedly) {
    for (int point = 0; point < points; point++) {
      if (projection.indexOf(point) < 0) {
        Density integral = new Density(space, points - 1);
        for (Piece piece : pieces()) {
          Integral.addTo(integral, piece, point, repeatedly);
        }
        return integral.project(projection.afterRemoving(point), repeatedly);
      }
    }
    return projection.movesNothing()
        ? this
        : mapped(points, zone -> zone.project(projection), term -> term.moved(projection));
  }

  /** Returns the integral over all differences. */
  public Real mass() {
    Real sum = space.arithmetic().of(0.0);
    for (Piece piece : project(Projection.onto(points - 1), false).pieces()) {
      for (Term term : piece.terms()) {
        sum = sum.plus(term.polynomial().coefficients().get(0));
      }
    }
    return sum;
  }

  /** Returns the value of this function of one variable; at a jump, the one to the right. */
  public Real valueAt(long ticks) {
    Real sum = space.arithmetic().of(0.0);
    for (Piece piece : pieces()) {
      if (piece.zone().lower(0, 1) <= ticks && ticks < piece.zone().upper(0, 1)) {
        for (Term term : piece.terms()) {
          sum = sum.plus(term.valueAt(ticks, space));
        }
      }
    }
    return sum;
  }

  /** Returns a bound on the integral of the absolute value. */
  public double massBound() {
    double bound = 0;
    for (Piece piece : pieces()) {
      for (Term term : piece.fittedTerms(space)) {
        double[] weights = term.weights(space);
        Reals coefficients = term.polynomial().coefficients();
        for (int index = 0; index < weights.length; index++) {
          bound +=
              coefficients.isZero(index) ? 0 : weights[index] * coefficients.get(index).magnitude();
        }
      }
    }
    return bound;
  }

  /**
   * Returns this function with exact coefficients and without those that hardly matter. What that
   * changes is charged to the ledger.
   *
   * @param importance the most that a unit of mass here can still weigh in any result
   */
  public Density settled(Ledger ledger, double importance) {
    Density settled = new Density(space, points);
    for (Piece piece : pieces()) {
      space.poll();
      List<Term> terms = new ArrayList<>();
      for (Term term : piece.fittedTerms(space)) {
        Term kept = Pruning.settle(term, term.weights(space), ledger, importance);
        if (kept != null) {
          terms.add(kept);
        }
      }
      settled.add(piece.zone(), terms);
    }
    return settled;
  }
}
