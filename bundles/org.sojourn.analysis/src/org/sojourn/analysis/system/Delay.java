package org.sojourn.analysis.system;

import java.math.BigDecimal;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How long a timer runs. All times are exact, so that ties are exact too. */
public sealed interface Delay {
  /** A memoryless delay, whose rate is {@link TimedSystem#rate}. */
  record Exponential() implements Delay {}

  /** Bounds with no distribution; a null {@code upper} is infinity. */
  record Interval(BigFraction lower, @Nullable BigFraction upper) implements Delay {}

  /**
   * Mass points and a piecewise expolynomial density, of mass 1 together. An immediate or
   * deterministic delay is one mass point.
   *
   * @param points in rising order of time, each with a positive mass
   * @param pieces in rising order, not overlapping, none empty and none zero throughout
   */
  record General(List<MassPoint> points, List<Piece> pieces) implements Delay {
    /** Copies the lists. */
    public General {
      points = List.copyOf(points);
      pieces = List.copyOf(pieces);
    }

    /** Returns the probability that the delay follows the density. */
    public double continuousMass() {
      double rest = 1;
      for (MassPoint point : points) {
        rest -= point.mass();
      }
      return pieces.isEmpty() ? 0 : Math.max(rest, Double.MIN_NORMAL);
    }
  }

  /** The probability that the delay is exactly {@code time}. */
  record MassPoint(BigFraction time, double mass) {}

  /** The density from {@code lower} to {@code upper}, which is null for infinity. */
  record Piece(BigFraction lower, @Nullable BigFraction upper, List<Term> terms) {
    /** Copies the list. */
    public Piece {
      terms = List.copyOf(terms);
    }
  }

  /**
   * The function {@code coefficient * y^power * exp(rate * y)}, where {@code y} counts from the
   * lower end of the piece. Terms may cancel, so both numbers are exact or have 100 right digits.
   */
  record Term(BigDecimal coefficient, int power, BigDecimal rate) {}
}
