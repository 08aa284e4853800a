package org.sojourn.model.delay;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Expression;
import org.sojourn.model.number.Real;

/** A delay with its constants put in. */
public sealed interface Law {
  /** An exponential delay, whose rate may still read the state. */
  record Memoryless(Expression rate) implements Law {}

  /** Bounds with no distribution; a null {@code upper} is infinity. */
  record Bounds(BigFraction lower, @Nullable BigFraction upper) implements Law {}

  /** Atoms and segments of mass 1 together, each list in rising order of time. */
  record Mixture(List<Atom> atoms, List<Segment> segments) implements Law {}

  /** The positive probability of one exact delay. */
  record Atom(BigFraction time, Real mass) {}

  /** A density in the time since {@code lower}, up to {@code upper}, which is null for infinity. */
  record Segment(BigFraction lower, @Nullable BigFraction upper, Expolynomial density) {
    /** Returns the distance between the bounds. */
    public Real length() {
      return upper == null ? Real.INFINITY : Real.of(upper.subtract(lower));
    }
  }
}
