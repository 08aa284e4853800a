package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.system.Delay;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Space;
import org.sojourn.math.zone.Zone;

/**
 * A general delay in ticks, as a mixture. When a timer is drawn, it is settled whether it is due at
 * once, runs for one of its fixed times, or follows its density.
 *
 * @param instant the probability of no delay at all
 * @param delayed the probability of some delay, which may be too small to find by subtraction
 * @param modes the other cases, with their probabilities given that there is a delay
 * @param spans where the density lives, with the terms on each
 */
record Law(double instant, double delayed, List<Mode> modes, List<Span> spans) {
  static final long CONTINUOUS = -1;

  /** What mass points leave to the density has lost digits if it is less than this. */
  private static final double SMALL_REST = 0.25;

  /** A fixed delay of {@code ticks}, or the density if that is {@link #CONTINUOUS}. */
  record Mode(long ticks, double probability) {}

  record Span(long lower, long upper, List<Delay.Term> terms) {}

  static Law of(Delay.General delay, Timeline timeline) {
    List<Span> spans = new ArrayList<>();
    for (Delay.Piece piece : delay.pieces()) {
      BigFraction upper = piece.upper();
      long end = upper == null ? Zone.UNBOUNDED : timeline.ticks(upper);
      spans.add(new Span(timeline.ticks(piece.lower()), end, piece.terms()));
    }
    double instant = 0;
    double later = delay.continuousMass();
    if (later > 0 && later < SMALL_REST) {
      later =
          density(spans, new Space(Arithmetic.BITS_400, timeline.tick(), () -> {})).mass().value();
    }
    List<Mode> modes = new ArrayList<>();
    if (!spans.isEmpty()) {
      modes.add(new Mode(CONTINUOUS, later));
    }
    for (Delay.MassPoint point : delay.points()) {
      long ticks = timeline.ticks(point.time());
      if (ticks == 0) {
        instant = point.mass();
      } else {
        modes.add(new Mode(ticks, point.mass()));
        later += point.mass();
      }
    }
    double total = later;
    modes.replaceAll(mode -> new Mode(mode.ticks, mode.probability / total));
    return new Law(instant / (instant + later), later / (instant + later), modes, spans);
  }

  /** Returns the sum of the terms of some spans. */
  static Density density(List<Span> spans, Space space) {
    Density density = new Density(space, 2);
    for (Span span : spans) {
      for (Delay.Term term : span.terms()) {
        density.add(
            Density.monomial(
                space, span.lower(), span.upper(), term.coefficient(), term.power(), term.rate()));
      }
    }
    return density;
  }

  boolean isImmediate() {
    return modes.isEmpty();
  }

  /** Returns where the density ends. */
  long latest() {
    return spans.get(spans.size() - 1).upper;
  }
}
