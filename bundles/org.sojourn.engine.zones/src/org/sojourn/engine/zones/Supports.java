package org.sojourn.engine.zones;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Timer;

/** The delays that each timer can take, in ticks of the greatest common divisor of all bounds. */
final class Supports {
  private static final int MOST_BITS = 56;
  private static final MathContext SHOWN = new MathContext(20);

  private record Range(BigFraction lower, @Nullable BigFraction upper) {}

  private final BigFraction tick;
  private final List<List<Span>> spans = new ArrayList<>();

  /** Throws {@link LimitException} if a bound has too many ticks. */
  Supports(List<Timer> timers) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (Timer timer : timers) {
      for (Range range : ranges(timer.delay())) {
        for (BigFraction bound :
            List.of(range.lower(), Objects.requireNonNullElse(range.upper(), range.lower()))) {
          numerator = numerator.gcd(bound.getNumerator());
          BigInteger common = denominator.gcd(bound.getDenominator());
          denominator = denominator.divide(common).multiply(bound.getDenominator());
        }
      }
    }
    tick = new BigFraction(numerator.max(BigInteger.ONE), denominator);
    timers.forEach(timer -> spans.add(merged(timer)));
  }

  private static List<Range> ranges(Delay delay) {
    if (delay instanceof Delay.General general) {
      return Stream.concat(
              general.points().stream().map(point -> new Range(point.time(), point.time())),
              general.pieces().stream().map(piece -> new Range(piece.lower(), piece.upper())))
          .sorted(Comparator.comparing(Range::lower))
          .toList();
    }
    return List.of(
        delay instanceof Delay.Interval interval
            ? new Range(interval.lower(), interval.upper())
            : new Range(BigFraction.ZERO, null));
  }

  private List<Span> merged(Timer timer) {
    List<Span> merged = new ArrayList<>();
    for (Range range : ranges(timer.delay())) {
      long lower = ticks(range.lower(), timer);
      long upper = range.upper() == null ? Span.ENDLESS : ticks(range.upper(), timer);
      if (!merged.isEmpty() && lower <= merged.get(merged.size() - 1).upper()) {
        Span last = merged.remove(merged.size() - 1);
        merged.add(new Span(last.lower(), Math.max(last.upper(), upper)));
      } else {
        merged.add(new Span(lower, upper));
      }
    }
    return merged;
  }

  private long ticks(BigFraction time, Timer timer) {
    BigInteger ticks = time.divide(tick).getNumerator();
    if (ticks.bitLength() > MOST_BITS) {
      throw new LimitException(
          "the delay of '%s' is too long for exact steps of %s; give the delays fewer digits"
              .formatted(timer.name(), tick.doubleValue()));
    }
    return ticks.longValueExact();
  }

  /** Returns the separate stretches of a timer's support, in rising order. */
  List<Span> of(int timer) {
    return spans.get(timer);
  }

  boolean isDiscrete(int timer) {
    return of(timer).stream().allMatch(span -> span.lower() == span.upper());
  }

  /** Returns so many ticks in the model's time, to twenty digits. */
  BigDecimal time(BigFraction ticks) {
    BigFraction time = ticks.multiply(tick);
    return new BigDecimal(time.getNumerator()).divide(new BigDecimal(time.getDenominator()), SHOWN);
  }

  String text(BigFraction ticks) {
    return time(ticks).stripTrailingZeros().toPlainString();
  }
}
