package org.sojourn.model.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The exponential and the logarithm to 150 digits, over a range that no double covers.
 *
 * <p>The work is done in binary fixed point, where rounding is a shift. The search for dips in a
 * density calls {@link #exp} thousands of times.
 */
final class Decimals {
  private static final int BITS = 576;
  private static final int HALVINGS = 16;
  private static final int PLACES = 160;
  private static final int HALLEY_STEPS = 3;
  private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(BITS);
  private static final BigInteger DECIMAL_UNIT = BigInteger.TEN.pow(PLACES);
  private static final BigInteger LOG_TEN = logOfMantissa(BigDecimal.TEN);

  private Decimals() {}

  /** Returns e^x, for x of at most 1e9 in size. */
  static BigDecimal exp(BigDecimal x) {
    BigInteger[] decadesAndRest = toFixed(x).divideAndRemainder(LOG_TEN);
    return toDecimal(expOfSmall(decadesAndRest[1]))
        .scaleByPowerOfTen(decadesAndRest[0].intValueExact());
  }

  /** Returns the natural logarithm of a positive x, with an absolute error below 1e-150. */
  static BigDecimal log(BigDecimal x) {
    int decades = decade(x);
    BigInteger ofMantissa = logOfMantissa(x.scaleByPowerOfTen(-decades));
    return toDecimal(ofMantissa.add(LOG_TEN.multiply(BigInteger.valueOf(decades))));
  }

  /** Returns the power of ten of the leading digit of x, which is not zero. */
  static int decade(BigDecimal x) {
    return x.precision() - x.scale() - 1;
  }

  private static BigInteger expOfSmall(BigInteger x) {
    BigInteger sum = UNIT;
    BigInteger term = UNIT;
    for (int order = 1; term.signum() != 0; order++) {
      term = term.multiply(x).shiftRight(BITS + HALVINGS).divide(BigInteger.valueOf(order));
      sum = sum.add(term);
    }
    for (int i = 0; i < HALVINGS; i++) {
      sum = sum.multiply(sum).shiftRight(BITS);
    }
    return sum;
  }

  /** Halley's iteration, which triples the right digits of a double three times. */
  private static BigInteger logOfMantissa(BigDecimal mantissa) {
    BigInteger target = toFixed(mantissa);
    BigInteger log = toFixed(BigDecimal.valueOf(Math.log(mantissa.doubleValue())));
    for (int step = 0; step < HALLEY_STEPS; step++) {
      BigInteger power = expOfSmall(log);
      log = log.add(target.subtract(power).shiftLeft(BITS + 1).divide(target.add(power)));
    }
    return log;
  }

  private static BigInteger toFixed(BigDecimal x) {
    if (x.signum() == 0 || decade(x) < -2 * PLACES) {
      return BigInteger.ZERO;
    }
    return x.multiply(new BigDecimal(UNIT)).toBigInteger();
  }

  private static BigDecimal toDecimal(BigInteger fixed) {
    return new BigDecimal(fixed.multiply(DECIMAL_UNIT).shiftRight(BITS), PLACES);
  }
}
