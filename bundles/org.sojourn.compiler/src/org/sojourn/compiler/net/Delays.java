package org.sojourn.compiler.net;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.system.Delay;
import org.sojourn.model.delay.Expolynomial;
import org.sojourn.model.delay.Law;
import org.sojourn.model.number.Real;

/** Writes the law of a delay in the form that engines read. */
final class Delays {
  /** Ten digits more than engines are promised. */
  private static final MathContext DIGITS = new MathContext(110);

  private Delays() {}

  static Delay of(Law law) {
    if (law instanceof Law.Bounds bounds) {
      return new Delay.Interval(bounds.lower(), bounds.upper());
    }
    if (!(law instanceof Law.Mixture mixture)) {
      return new Delay.Exponential();
    }
    List<Delay.MassPoint> points = new ArrayList<>();
    for (Law.Atom atom : mixture.atoms()) {
      points.add(new Delay.MassPoint(atom.time(), atom.mass().toDouble()));
    }
    List<Delay.Piece> pieces = new ArrayList<>();
    for (Law.Segment segment : mixture.segments()) {
      List<Delay.Term> terms = new ArrayList<>();
      for (Expolynomial.Term term : segment.density().terms()) {
        terms.add(new Delay.Term(decimal(term.coefficient()), term.power(), decimal(term.rate())));
      }
      pieces.add(new Delay.Piece(segment.lower(), segment.upper(), terms));
    }
    return new Delay.General(points, pieces);
  }

  private static BigDecimal decimal(Real value) {
    BigDecimal shortest = value.decimal().round(DIGITS).stripTrailingZeros();
    return shortest.scale() < 0 && shortest.scale() > -DIGITS.getPrecision()
        ? shortest.setScale(0)
        : shortest;
  }
}
