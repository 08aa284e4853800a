package org.sojourn.math.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Balls must hold the result that exact decimal arithmetic gives. */
class ArithmeticTest {
  private static void assertEncloses(BigDecimal exact, Real ball, Arithmetic arithmetic) {
    Real gap = ball.plus(arithmetic.of(exact).negated());
    assertTrue(Math.abs(gap.value()) <= gap.radius(), () -> ball + " misses " + exact);
  }

  @Property(tries = 200, seed = "1")
  void hornersRuleEnclosesTheExactValue(
      @ForAll Arithmetic arithmetic,
      @ForAll @Size(min = 1, max = 12) List<@DoubleRange(min = -9, max = 9) Double> coefficients,
      @ForAll @DoubleRange(min = -3, max = 3) double x) {
    BigDecimal exact = BigDecimal.ZERO;
    Reals sum = arithmetic.zeros(1);
    for (double coefficient : coefficients) {
      exact = exact.multiply(BigDecimal.valueOf(x)).add(BigDecimal.valueOf(coefficient));
      Reals next = arithmetic.vector(arithmetic.of(BigDecimal.valueOf(coefficient)));
      next.addScaled(0, 1, sum, 0, 1, arithmetic.vector(arithmetic.of(BigDecimal.valueOf(x))), 0);
      sum = next;
    }
    assertEncloses(exact, sum.get(0), arithmetic);
    assertTrue(sum.radius(0) < 1e9 * arithmetic.epsilon());
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void theExponentialMatchesItsSeriesToNearlyAllDigits(Arithmetic arithmetic) {
    MathContext digits = new MathContext(300);
    BigDecimal series = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (int k = 1; k < 400; k++) {
      series = series.add(term, digits);
      term = term.multiply(BigDecimal.valueOf(-7)).divide(BigDecimal.valueOf(k), digits);
    }
    Real ball = arithmetic.exp(arithmetic.of(-7.0));
    assertEncloses(series, ball, arithmetic);
    assertTrue(ball.radius() < 1e5 * arithmetic.epsilon() * ball.value());
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void aDivisorThatMayBeZeroGivesAnInfiniteRadius(Arithmetic arithmetic) {
    Real quotient = arithmetic.of(1.0).over(arithmetic.of(0.5).withRadius(1));
    assertEquals(Double.POSITIVE_INFINITY, quotient.radius());
  }
}
