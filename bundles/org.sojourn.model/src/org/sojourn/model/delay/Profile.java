package org.sojourn.model.delay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.number.Real;

/**
 * The extremes of a segment of a density.
 *
 * @param lowestAt the time, counted from enabling, of the least value
 */
record Profile(Real lowest, Real lowestAt, Real highest) {
  /** After this many time constants, and two for each power, a term has lost 400 digits. */
  private static final int DECAYS = 1000;

  /** Looks at both ends of a segment and wherever its slope changes sign. */
  static Profile of(Law.Segment segment) {
    Expolynomial density = segment.density();
    List<Real> candidates = new ArrayList<>(List.of(Real.ZERO));
    candidates.addAll(signChanges(density.derivative(), segment));
    if (segment.upper() != null) {
      candidates.add(segment.length());
    }
    Real lowest = Real.INFINITY;
    Real lowestAt = Real.ZERO;
    Real highest = Real.ZERO;
    for (Real y : candidates) {
      Real value = density.valueAt(y);
      highest = highest.max(value);
      if (value.compare(lowest) < 0) {
        lowest = value;
        lowestAt = y;
      }
    }
    return new Profile(lowest, lowestAt.plus(Real.of(segment.lower())), highest);
  }

  /** Returns the area that a segment has below zero. */
  static Real negativeMass(Law.Segment segment) {
    List<Real> cuts = new ArrayList<>(signChanges(segment.density(), segment));
    cuts.add(segment.length());
    Real area = Real.ZERO;
    Real before = Real.ZERO;
    for (Real cut : cuts) {
      Real upToCut = Integrals.of(segment.density(), cut);
      area = area.plus(before.minus(upToCut).max(Real.ZERO));
      before = upToCut;
    }
    return area;
  }

  private static List<Real> signChanges(Expolynomial function, Law.Segment segment) {
    double end = Math.min(segment.length().toDouble(), reach(segment.density()));
    return new SignChanges(end)
        .of(function).stream().map(y -> Real.approximately(new BigDecimal(y))).toList();
  }

  /** Returns the time beyond which nothing is left of a function. */
  private static double reach(Expolynomial function) {
    double reach = 0;
    for (Expolynomial.Term term : function.terms()) {
      double decay = Math.max(0, -term.rate().toDouble());
      reach = Math.max(reach, (2.0 * term.power() + DECAYS) / decay);
    }
    return Math.min(reach, Double.MAX_VALUE);
  }
}
