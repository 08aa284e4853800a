package org.sojourn.math.density;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;

/** The factor of time in an exponent. It is exact, so that equal rates cancel exactly. */
final class Rate {
  static final Rate ZERO = new Rate(BigDecimal.ZERO);

  private static final int LARGEST_EXACT_POWER_OF_TEN = 22;

  private final BigDecimal exact;
  private final double value;
  private @Nullable Rate opposite;

  /** A rate other than zero belongs to the densities of one space, and so to one precision. */
  private @Nullable Real extended;

  private Rate(BigDecimal exact) {
    this.exact = exact;
    // BigDecimal.doubleValue goes through a string for more than 15 digits.
    boolean modest = exact.scale() >= 0 && exact.scale() <= LARGEST_EXACT_POWER_OF_TEN;
    this.value =
        modest
            ? exact.unscaledValue().doubleValue() / Math.pow(10, exact.scale())
            : exact.doubleValue();
  }

  static Rate of(BigDecimal exact) {
    return exact.signum() == 0 ? ZERO : new Rate(exact);
  }

  boolean isZero() {
    return exact.signum() == 0;
  }

  double value() {
    return value;
  }

  Rate plus(Rate other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return of(exact.add(other.exact));
  }

  Rate negated() {
    if (opposite == null) {
      opposite = of(exact.negate());
    }
    return opposite;
  }

  boolean sameAs(Rate other) {
    return exact.compareTo(other.exact) == 0;
  }

  Real toReal(Arithmetic arithmetic) {
    if (arithmetic == Arithmetic.DOUBLE) {
      return arithmetic.of(value).withRadius(Math.ulp(value) * 2);
    }
    if (isZero()) {
      return arithmetic.of(0.0);
    }
    if (extended == null) {
      extended = arithmetic.of(exact);
    }
    return extended;
  }
}
