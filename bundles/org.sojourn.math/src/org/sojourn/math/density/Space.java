package org.sojourn.math.density;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;

/** What the densities of one computation share: the precision, and the length of a tick. */
public final class Space {
  private static final int GUARD_DIGITS = 12;

  private final MathContext digits;
  private final BigDecimal decimalTick;
  private final Arithmetic arithmetic;
  private final Real tick;
  private final Runnable poll;

  /**
   * Counts time in ticks; values and rates stay in the model's own unit.
   *
   * @param poll runs often during long operations, and may throw to end them
   */
  public Space(Arithmetic arithmetic, BigFraction tick, Runnable poll) {
    this.arithmetic = arithmetic;
    this.digits = new MathContext(arithmetic.bits() / 3 + GUARD_DIGITS);
    this.decimalTick =
        new BigDecimal(tick.getNumerator()).divide(new BigDecimal(tick.getDenominator()), digits);
    this.tick = enclose(decimalTick);
    this.poll = poll;
  }

  /** Returns the working precision. */
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  /** Returns the length of one tick in the model's unit. */
  public Real tick() {
    return tick;
  }

  /** Returns {@code coefficient * length^power}; either factor alone may be beyond a double. */
  Real scaled(BigDecimal coefficient, double ticks, int power) {
    BigDecimal length = new BigDecimal(ticks).multiply(decimalTick, digits);
    return enclose(coefficient.multiply(length.pow(power, digits), digits));
  }

  private Real enclose(BigDecimal rounded) {
    Real real = arithmetic.of(rounded);
    return real.withRadius(real.radius() + arithmetic.epsilon() / 16 * Math.abs(real.value()));
  }

  void poll() {
    poll.run();
  }
}
