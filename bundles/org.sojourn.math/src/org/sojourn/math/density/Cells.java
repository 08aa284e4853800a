package org.sojourn.math.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.math.ball.Real;
import org.sojourn.math.zone.Zone;

/** Writes a density as a person reads it: on zones that do not overlap, in plain variables. */
public final class Cells {
  private static final double TICKS_PER_UNIT = 0x1p44;

  /**
   * The product of {@code coefficient} and of {@code y^powers[k] * exp(rates[k] * y)} for each k,
   * where y is {@code x[k + 1] - x[0]} less its least value in the zone.
   */
  public record Monomial(double coefficient, int[] powers, double[] rates) {}

  private Cells() {}

  /** Returns the same function on zones that do not overlap. */
  public static Density disjoint(Density density) {
    List<Piece> cells = new ArrayList<>();
    for (Piece piece : density.pieces()) {
      List<Piece> finer = new ArrayList<>();
      List<Zone> uncovered = List.of(piece.zone());
      for (Piece cell : cells) {
        density.space().poll();
        Zone both = cell.zone().meet(piece.zone());
        if (both == null) {
          finer.add(cell);
          continue;
        }
        finer.add(new Piece(both, cell.terms()).plus(piece.terms(), density.space()));
        cell.zone().minus(piece.zone()).forEach(rest -> finer.add(new Piece(rest, cell.terms())));
        uncovered = uncovered.stream().flatMap(zone -> zone.minus(cell.zone()).stream()).toList();
      }
      uncovered.forEach(zone -> finer.add(new Piece(zone, piece.terms())));
      cells = finer;
    }
    Density disjoint = new Density(density.space(), density.points());
    cells.forEach(cell -> disjoint.add(cell.zone(), cell.terms()));
    return disjoint;
  }

  /** Returns the monomials on each zone, without those that cannot be told from zero. */
  public static Map<Zone, List<Monomial>> monomials(Density density) {
    Map<Zone, List<Monomial>> cells = new LinkedHashMap<>();
    for (Piece piece : density.pieces()) {
      Axis[] axes = new Axis[density.points() - 1];
      Arrays.setAll(axes, k -> new Axis(k + 1, 0, piece.zone().lower(k + 1, 0), TICKS_PER_UNIT, 1));
      List<Monomial> monomials = new ArrayList<>();
      piece.terms().forEach(term -> expand(term, new Frame(axes), density.space(), monomials));
      cells.put(piece.zone(), monomials);
    }
    return cells;
  }

  private static void expand(Term term, Frame plain, Space space, List<Monomial> monomials) {
    Polynomial polynomial =
        Term.timesExp(
            term.frame().rewrite(term.polynomial(), plain), term.exponentAt(plain, space));
    double unit = TICKS_PER_UNIT * space.tick().value();
    double[] rates = new double[plain.size()];
    Arrays.setAll(rates, k -> term.rates()[k + 1].value());
    int[] strides = polynomial.strides();
    int[] degrees = polynomial.degrees();
    for (int index = 0; index < polynomial.count(); index++) {
      Real coefficient = polynomial.coefficients().get(index);
      if (Math.abs(coefficient.value()) > coefficient.radius()) {
        int at = index;
        int[] powers = new int[plain.size()];
        Arrays.setAll(powers, k -> at / strides[k] % (polynomial.degree(k) + 1));
        monomials.add(
            new Monomial(coefficient.value() / Math.pow(unit, degrees[at]), powers, rates));
      }
    }
  }
}
