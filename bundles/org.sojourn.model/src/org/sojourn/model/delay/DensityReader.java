package org.sojourn.model.delay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.model.core.Density;
import org.sojourn.model.core.MassPoint;
import org.sojourn.model.core.Piece;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/** Checks a {@code density} or {@code shape} block and rescales it to mass 1. */
final class DensityReader {
  private static final Real MASS_TOLERANCE = Real.of(new BigDecimal("1e-3"));
  private static final Real DIP_TOLERANCE = Real.of(new BigDecimal("1e-4"));

  /** A shallow dip can be long. Past this share of the mass, rounded coefficients are no excuse. */
  private static final Real DIP_MASS_TOLERANCE = Real.of(new BigDecimal("1e-2"));

  /** A density that only touches zero may seem to dip by this share of its peak. */
  private static final Real NOISE = Real.of(new BigDecimal("1e-25"));

  /** Of the 100 right digits in a coefficient, this many may cancel in the mass. */
  private static final int CANCELLING_DIGITS = 70;

  private record Written(Piece piece, Law.Segment segment, EvidentSign sign) {}

  private final Constants constants;
  private final String owner;
  private final String subject;
  private final Times times;
  private final Consumer<Finding> warnings;

  DensityReader(Constants constants, String owner, Times times, Consumer<Finding> warnings) {
    this.constants = constants;
    this.owner = owner;
    this.subject = "the density of " + owner;
    this.times = times;
    this.warnings = warnings;
  }

  Law read(Density density) {
    try {
      List<Written> pieces = pieces(density);
      SortedMap<BigFraction, Real> points = points(density);
      Real mass = points.values().stream().reduce(Real.ZERO, Real::plus);
      for (Written written : pieces) {
        mass = mass.plus(massOf(written));
      }
      checkSign(pieces, mass);
      checkMass(density, pieces, mass);
      return rescaled(pieces, points, Real.ONE.over(mass));
    } catch (UndefinedException undefined) {
      throw new FindingException(Code.INVALID_VALUE, density, undefined.about(subject));
    }
  }

  private List<Written> pieces(Density density) {
    List<Written> pieces = new ArrayList<>();
    for (Piece piece : density.getPieces()) {
      Law.Bounds bounds = times.bounds(piece.getLower(), piece.getUpper());
      if (!bounds.lower().equals(bounds.upper())) {
        Expander expander = new Expander(constants, Real.of(bounds.lower()), subject);
        Law.Segment segment =
            new Law.Segment(bounds.lower(), bounds.upper(), expander.expand(piece.getExpression()));
        pieces.add(new Written(piece, segment, new EvidentSign(constants, expander, bounds)));
      }
    }
    pieces.sort(Comparator.comparing(written -> written.segment().lower()));
    for (int i = 1; i < pieces.size(); i++) {
      BigFraction end = pieces.get(i - 1).segment().upper();
      BigFraction start = pieces.get(i).segment().lower();
      if (end == null || end.compareTo(start) > 0) {
        throw new FindingException(
            Code.OVERLAPPING_PIECES,
            pieces.get(i).piece(),
            "pieces of %s overlap: this one starts at %s, and another ends at %s"
                .formatted(subject, Real.of(start), end == null ? Real.INFINITY : Real.of(end)));
      }
    }
    pieces.removeIf(written -> written.segment().density().isZero());
    return pieces;
  }

  private SortedMap<BigFraction, Real> points(Density density) {
    SortedMap<BigFraction, Real> points = new TreeMap<>();
    for (MassPoint point : density.getPoints()) {
      BigFraction time = times.finite(point.getTime(), "time of a mass point");
      String massSubject = "the mass of " + owner + " at " + Real.of(time);
      if (constants.evaluate(point.getMass(), massSubject, Quantities::magnitude) > 0) {
        points.merge(time, constants.evaluate(point.getMass()), Real::plus);
      }
    }
    return points;
  }

  private Real massOf(Written written) {
    Law.Segment segment = written.segment();
    if (segment.upper() == null
        && segment.density().terms().stream().anyMatch(term -> term.rate().signum() >= 0)) {
      throw new FindingException(
          Code.INFINITE_MASS,
          written.piece(),
          subject
              + " has infinite mass: on a piece that reaches inf, every term needs a factor"
              + " exp(k * x) with k < 0");
    }
    return Integrals.of(segment.density(), segment.length());
  }

  private void checkSign(List<Written> pieces, Real mass) {
    if (pieces.stream()
        .allMatch(written -> written.sign().isNeverNegative(written.piece().getExpression()))) {
      return;
    }
    List<Profile> profiles = pieces.stream().map(written -> Profile.of(written.segment())).toList();
    Real peak = profiles.stream().map(Profile::highest).reduce(Real.ZERO, Real::max);
    Real negativeMass = Real.ZERO;
    for (int i = 0; i < pieces.size(); i++) {
      Profile profile = profiles.get(i);
      Real depth = profile.lowest().negate();
      if (depth.compare(peak.times(NOISE)) <= 0) {
        continue;
      }
      Piece piece = pieces.get(i).piece();
      String dip =
          "%s is negative: %s at x = %s"
              .formatted(subject, brief(profile.lowest()), profile.lowestAt());
      if (depth.compare(peak.times(DIP_TOLERANCE)) >= 0) {
        throw new FindingException(Code.NEGATIVE_DENSITY, piece, dip);
      }
      negativeMass = negativeMass.plus(Profile.negativeMass(pieces.get(i).segment()));
      if (negativeMass.compare(mass.times(DIP_MASS_TOLERANCE)) > 0) {
        throw new FindingException(
            Code.NEGATIVE_DENSITY, piece, dip + ", and the area below zero is over 1% of its mass");
      }
      warnings.accept(
          new Finding(
              Code.DENSITY_DIP, piece, dip + "; it is used as written, since the dip is slight"));
    }
  }

  private void checkMass(Density density, List<Written> pieces, Real mass) {
    for (Written written : pieces) {
      for (Expolynomial.Term term : written.segment().density().terms()) {
        Real part = Integrals.of(term, written.segment().length());
        if (mass.isZero() || part.decade() - mass.decade() > CANCELLING_DIGITS) {
          throw new FindingException(
              Code.LIMIT_EXCEEDED,
              written.piece(),
              "the terms of %s cancel in more than the limit of %s digits"
                  .formatted(subject, CANCELLING_DIGITS));
        }
      }
    }
    if (mass.signum() <= 0) {
      throw new FindingException(Code.ZERO_MASS, density, subject + " has no mass");
    }
    if (!density.isShape() && mass.minus(Real.ONE).abs().compare(MASS_TOLERANCE) > 0) {
      warnings.accept(
          new Finding(
              Code.DENSITY_RESCALED,
              density,
              "%s has mass %s and is rescaled to 1; write 'shape' if that is meant"
                  .formatted(subject, brief(mass))));
    }
  }

  private static Law rescaled(
      List<Written> pieces, SortedMap<BigFraction, Real> points, Real factor) {
    List<Law.Atom> atoms = new ArrayList<>();
    points.forEach((time, mass) -> atoms.add(new Law.Atom(time, mass.times(factor))));
    if (atoms.stream().anyMatch(atom -> atom.mass().toDouble() < Double.MIN_NORMAL)) {
      throw new UndefinedException("has a mass point whose probability is too small to represent");
    }
    List<Law.Segment> segments =
        pieces.stream()
            .map(Written::segment)
            .map(old -> new Law.Segment(old.lower(), old.upper(), old.density().times(factor)))
            .toList();
    return new Law.Mixture(List.copyOf(atoms), segments);
  }

  private static Real brief(Real value) {
    return Real.approximately(value.decimal().round(MathContext.DECIMAL32));
  }
}
