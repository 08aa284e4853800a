package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.Delay;

/**
 * The tick in which remaining times are kept: the greatest common divisor of the mass points,
 * halved as often as the longest time allows.
 *
 * <p>Guarantee: sums of mass points tie exactly when they should, and every time that matters has
 * at least a million ticks.
 */
final class Timescale {
  /** Stands for any time beyond the horizon. Two of them can be added. */
  static final long FAR = 3L << 60;

  private static final double MOST_TICKS = 0x1p61;
  private static final double FEWEST_TICKS = 0x1p20;

  private final BigFraction ticksPerUnit;
  private final double scale;

  /**
   * Chooses the tick.
   *
   * @param times at which runs are observed
   * @param endless false if the last of those times ends a run, so that no longer delay matters
   * @throws LimitException if no tick will do
   */
  Timescale(List<Shape> shapes, List<BigDecimal> times, boolean endless) {
    double longest = times.stream().mapToDouble(BigDecimal::doubleValue).max().orElse(0);
    if (endless) {
      longest = shapes.stream().mapToDouble(Shape::longest).reduce(longest, Math::max);
    }
    double range = longest > 0 ? longest : 1;
    BigFraction divisor = BigFraction.ZERO;
    for (Shape shape : shapes) {
      for (Delay.MassPoint point : shape.points()) {
        if (point.time().doubleValue() <= 2 * range) {
          divisor = gcd(divisor, point.time());
        }
      }
      if (divisor.signum() > 0 && range / divisor.doubleValue() > MOST_TICKS) {
        throw new LimitException(
            "the delay of '%s' has too many digits to tie exactly over a time of %s; round it"
                .formatted(shape.timer().name(), range));
      }
    }
    BigFraction unit = divisor.signum() > 0 ? divisor : new BigFraction(range);
    int halvings = Math.getExponent(MOST_TICKS / (range / unit.doubleValue()));
    ticksPerUnit = unit.reciprocal().multiply(BigInteger.ONE.shiftLeft(halvings));
    scale = ticksPerUnit.doubleValue();
    for (Shape shape : shapes) {
      requireResolved(shape.finest(), "the delay of '" + shape.timer().name() + "'", range);
    }
    for (BigDecimal time : times) {
      if (time.signum() > 0) {
        requireResolved(time.doubleValue(), "the time " + time, range);
      }
    }
  }

  private void requireResolved(double time, String what, double range) {
    if (time * scale < FEWEST_TICKS) {
      throw new LimitException(
          "%s is too fine beside a time of %s; bring them within 12 orders of magnitude"
              .formatted(what, range));
    }
  }

  private static BigFraction gcd(BigFraction a, BigFraction b) {
    BigInteger left = a.getNumerator().multiply(b.getDenominator());
    BigInteger right = b.getNumerator().multiply(a.getDenominator());
    return new BigFraction(left.gcd(right), a.getDenominator().multiply(b.getDenominator()));
  }

  /** Returns the ticks in one unit of the model's time. */
  double perUnit() {
    return scale;
  }

  /** Returns the last tick that is not after the time, or {@link #FAR}. */
  long floor(BigFraction time) {
    BigFraction ticks = time.multiply(ticksPerUnit);
    BigInteger whole = ticks.getNumerator().divide(ticks.getDenominator());
    return whole.min(BigInteger.valueOf(FAR)).longValueExact();
  }

  long floor(BigDecimal time) {
    return floor(
        new BigFraction(time.unscaledValue()).multiply(new BigFraction(10).pow(-time.scale())));
  }
}
