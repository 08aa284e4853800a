package org.sojourn.engine.restricted;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.Poisson;

/**
 * For one piece of a density, the mass with which k events of a Poisson process of rate q fall
 * between the piece's lower end and the end of the delay. A term {@code c y^p exp(l y)} on a width
 * w gives {@code c q^k (k+p)! / (k! m^(k+p+1))} times the chance that a Poisson count of mean
 * {@code m w} exceeds k + p, where m = q - l.
 *
 * <p>Precondition: q exceeds the rate of every term.
 *
 * <p>Guarantee: terms are summed in decimals long enough for what cancels. Each mass is right to a
 * rounding, but for errors and a tail that together stay within {@link #lost}.
 */
final class PieceCounts {
  private static final MathContext SHORT = new MathContext(36);
  private static final MathContext LONG = new MathContext(110);

  /** Digits lost over millions of operations; the terms of a delay have 100 right ones. */
  private static final int UNSURE_DIGITS = 10;

  private static final double WITHIN_A_ROUNDING = 1e-17;
  private static final int COUNTS_BETWEEN_POLLS = 1024;
  private static final double WIDEST_POISSON = 1e8;

  private final Delay.Piece piece;
  private final double rate;
  private final double width;
  private final Crew crew;
  private double[] masses = {};
  private double lost;
  private double tail;

  PieceCounts(Delay.Piece piece, double rate, Crew crew) {
    this.piece = piece;
    this.rate = rate;
    this.crew = crew;
    BigFraction upper = piece.upper();
    width = upper == null ? Double.POSITIVE_INFINITY : upper.subtract(piece.lower()).doubleValue();
  }

  double[] masses() {
    return masses;
  }

  double lost() {
    return lost + tail;
  }

  /** Finds the masses, or returns false if that takes more than {@code mostCounts}. */
  boolean compute(double neglect, int mostCounts) {
    double enough =
        rate * width < WIDEST_POISSON
            ? new Poisson(rate * width, neglect).last()
            : Double.POSITIVE_INFINITY;
    for (double last = Math.min(enough, guess(neglect)); last <= mostCounts; ) {
      if (!sum((int) last, SHORT)) {
        sum((int) last, LONG);
      }
      tail = last >= enough ? Math.min(tail, neglect) : tail;
      if (tail <= neglect) {
        return true;
      }
      last = Math.min(enough, 2 * last + 1);
    }
    return false;
  }

  /** Returns about the count from which on every term has decayed. */
  private double guess(double neglect) {
    double logarithm = 20 - Math.log(neglect);
    double last = 0;
    for (Delay.Term term : piece.terms()) {
      double phases = term.power() + logarithm + 2 * Math.sqrt(logarithm * term.power());
      double decay = -term.rate().doubleValue();
      last = Math.max(last, decay > 0 ? phases / Math.log1p(decay / rate) : Double.MAX_VALUE);
    }
    return Math.ceil(last);
  }

  /** Tells whether so many digits have left every mass right to a rounding. */
  private boolean sum(int last, MathContext digits) {
    BigDecimal[] sums = new BigDecimal[last + 1];
    Arrays.fill(sums, BigDecimal.ZERO);
    BigDecimal[] sizes = sums.clone();
    tail = 0;
    for (Delay.Term term : piece.terms()) {
      add(term, sums, sizes, digits);
    }
    masses = new double[last + 1];
    lost = 0;
    boolean precise = true;
    for (int count = 0; count <= last; count++) {
      poll(count);
      double mass = sums[count].doubleValue();
      double error =
          sizes[count].scaleByPowerOfTen(UNSURE_DIGITS - digits.getPrecision()).doubleValue();
      masses[count] = Math.max(0, mass);
      if (error > WITHIN_A_ROUNDING * mass) {
        precise = false;
        lost += error + (masses[count] - mass);
      }
    }
    return precise;
  }

  private void add(Delay.Term term, BigDecimal[] sums, BigDecimal[] sizes, MathContext digits) {
    int last = sums.length - 1;
    int power = term.power();
    BigDecimal steps = new BigDecimal(rate);
    BigDecimal decay = steps.subtract(term.rate(), digits);
    BigDecimal ratio = steps.divide(decay, digits);
    BigDecimal[] exceeding = exceeding(decay, last + power, digits);
    BigDecimal factor = term.coefficient().divide(decay, digits);
    for (int i = 1; i <= power; i++) {
      factor = factor.multiply(BigDecimal.valueOf(i)).divide(decay, digits);
    }
    BigDecimal mass = BigDecimal.ZERO;
    for (int count = 0; count <= last; count++) {
      poll(count);
      mass = exceeding == null ? factor : factor.multiply(exceeding[count + power], digits);
      sums[count] = sums[count].add(mass, digits);
      sizes[count] = sizes[count].add(mass.abs(), MathContext.DECIMAL32);
      factor = factor.multiply(ratio, digits);
      if (power > 0) {
        BigDecimal raised = factor.multiply(BigDecimal.valueOf(count + power + 1L));
        factor = raised.divide(BigDecimal.valueOf(count + 1L), digits);
      }
    }
    double fall = Math.min(ratio.doubleValue() * (last + power + 1), rate * width) / (last + 1);
    tail += fall < 1 ? mass.abs().doubleValue() / Math.pow(1 - fall, 2) : Double.POSITIVE_INFINITY;
  }

  /** Returns the Poisson tails up to {@code last}, or null if all are 1 to hundreds of digits. */
  private BigDecimal @Nullable [] exceeding(BigDecimal decay, int last, MathContext digits) {
    BigFraction upper = piece.upper();
    double roughMean = decay.doubleValue() * width;
    if (upper == null || roughMean > 2.0 * last + 1000) {
      return null;
    }
    BigFraction exactWidth = upper.subtract(piece.lower());
    BigDecimal mean =
        decay
            .multiply(new BigDecimal(exactWidth.getNumerator()))
            .divide(new BigDecimal(exactWidth.getDenominator()), digits);
    int end = Math.max(last + 1, (int) roughMean + 1);
    for (double fallen = 0; fallen < digits.getPrecision() + UNSURE_DIGITS; ) {
      fallen += Math.log10(++end / roughMean);
    }
    BigDecimal[] tails = new BigDecimal[end + 1];
    tails[0] = BigDecimal.ONE;
    for (int count = 1; count <= end; count++) {
      poll(count);
      tails[count] = tails[count - 1].multiply(mean).divide(BigDecimal.valueOf(count), digits);
    }
    BigDecimal total = BigDecimal.ZERO;
    for (int count = end; count >= 0; count--) {
      BigDecimal weight = tails[count];
      tails[count] = total;
      total = total.add(weight, digits);
    }
    BigDecimal scale = BigDecimal.ONE.divide(total, digits);
    for (int count = 0; count <= last; count++) {
      tails[count] = tails[count].multiply(scale, digits);
    }
    return tails;
  }

  private void poll(int count) {
    if (count % COUNTS_BETWEEN_POLLS == 0) {
      crew.check();
    }
  }
}
