package org.sojourn.calculus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Timer;
import org.sojourn.math.curve.Instants;
import org.sojourn.math.zone.TickOverflowException;

/**
 * Counts time in whole ticks, so that ties are exact. Every time bound of the model is a multiple
 * of one power of two of ticks.
 */
public final class Timeline {
  /** The longest time gets this many bits, if that leaves enough for the shortest. */
  private static final int USUAL_BITS = 48;

  private static final int MOST_BITS = 56;
  private static final int LEAST_SUBDIVISION = 2;
  private static final int SHOWN_DIGITS = 15;

  private final BigFraction tick;
  private final int subdivision;

  /**
   * Chooses the tick.
   *
   * @param longest the last time that will be asked for
   * @param exact true if that time, too, must be a whole number of ticks
   * @throws TickOverflowException if the times have too fine a common measure for their range
   */
  public Timeline(List<Timer> timers, BigDecimal longest, boolean exact) {
    BigFraction span = exactly(longest);
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    List<BigFraction> bounds = boundsOf(timers);
    bounds.add(exact ? span : BigFraction.ZERO);
    for (BigFraction bound : bounds) {
      numerator = numerator.gcd(bound.getNumerator());
      BigInteger own = bound.getDenominator();
      denominator = denominator.multiply(own.divide(denominator.gcd(own)));
      span = bound.compareTo(span) > 0 ? bound : span;
    }
    BigFraction measure = new BigFraction(numerator, denominator);
    if (numerator.signum() == 0) {
      measure = longest.signum() > 0 ? span : BigFraction.ONE;
    }
    BigFraction multiple = span.divide(measure);
    int bits = multiple.getNumerator().divide(multiple.getDenominator()).bitLength();
    subdivision = Math.max(LEAST_SUBDIVISION, USUAL_BITS - bits);
    if (bits + subdivision > MOST_BITS) {
      throw new TickOverflowException();
    }
    tick = measure.divide(BigInteger.ONE.shiftLeft(subdivision));
  }

  private static List<BigFraction> boundsOf(List<Timer> timers) {
    List<BigFraction> bounds = new ArrayList<>();
    for (Timer timer : timers) {
      if (timer.delay() instanceof Delay.General general) {
        general.points().forEach(point -> bounds.add(point.time()));
        for (Delay.Piece piece : general.pieces()) {
          BigFraction upper = piece.upper();
          bounds.add(piece.lower());
          bounds.add(upper == null ? piece.lower() : upper);
        }
      }
    }
    return bounds;
  }

  private static BigFraction exactly(BigDecimal time) {
    BigDecimal plain = time.setScale(Math.max(0, time.scale()));
    return new BigFraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** Returns the length of a tick in the model's unit. */
  public BigFraction tick() {
    return tick;
  }

  /** Returns the power of two that divides all time bounds of the model. */
  public long measure() {
    return 1L << subdivision;
  }

  /** Returns the time of some ticks, to 15 digits. */
  BigDecimal time(long ticks) {
    BigFraction time = tick.multiply(BigInteger.valueOf(ticks));
    return new BigDecimal(time.getNumerator())
        .divide(new BigDecimal(time.getDenominator()), new MathContext(SHOWN_DIGITS))
        .stripTrailingZeros();
  }

  /** Returns the whole ticks in a time. */
  long ticks(BigDecimal time) {
    return instants(List.of(time)).last();
  }

  /** Returns the ticks in a time bound of the model. */
  public long ticks(BigFraction bound) {
    return bound.divide(tick).getNumerator().longValueExact();
  }

  /** Places times, in rising order, on the right side of every breakpoint. */
  public Instants instants(List<BigDecimal> times) {
    long[] ticks = new long[times.size()];
    double[] fractions = new double[times.size()];
    int scale = 0;
    BigInteger divisor = tick.getNumerator();
    for (int index = 0; index < ticks.length; index++) {
      BigDecimal time = times.get(index);
      if (time.scale() > scale) {
        scale = time.scale();
        divisor = tick.getNumerator().multiply(BigInteger.TEN.pow(scale));
      }
      BigInteger scaled = time.setScale(scale).unscaledValue().multiply(tick.getDenominator());
      BigInteger[] parts = scaled.divideAndRemainder(divisor);
      ticks[index] = parts[0].longValueExact();
      int excess = Math.max(0, divisor.bitLength() - Long.SIZE);
      fractions[index] =
          parts[1].shiftRight(excess).doubleValue() / divisor.shiftRight(excess).doubleValue();
    }
    return new Instants(ticks, fractions);
  }
}
