package org.sojourn.model.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RealTest {
  private static Real decimal(String text) {
    return Real.of(new BigDecimal(text));
  }

  private static void assertSameDigits(BigDecimal expected, Real actual, int digits) {
    BigDecimal slack = expected.abs().scaleByPowerOfTen(-digits);
    assertTrue(actual.decimal().subtract(expected).abs().compareTo(slack) <= 0, actual::toString);
  }

  @Test
  void decimalsAreExact() {
    assertEquals(new BigFraction(3, 10), decimal("0.1").plus(decimal("0.2")).fraction());
  }

  @Test
  void rationalRootsAreExact() {
    Real root = Powers.power(decimal("0.008"), Real.of(-2).over(Real.of(3)));
    assertEquals(new BigFraction(25), root.fraction());
    assertNull(Powers.power(Real.of(2), decimal("0.5")).fraction());
  }

  /** Taylor's series in 400 digits, which outlasts its cancellation. */
  @Property(tries = 40, seed = "1")
  void expHas120RightDigits(@ForAll @IntRange(min = -50_000, max = 50_000) int thousandths) {
    MathContext wide = new MathContext(400);
    BigDecimal x = BigDecimal.valueOf(thousandths, 3);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (int order = 1; order < 600; order++) {
      sum = sum.add(term, wide);
      term = term.multiply(x).divide(BigDecimal.valueOf(order), wide);
    }
    assertSameDigits(sum, Powers.exp(Real.of(x)), 120);
  }

  /** The reference is the JDK's square root. */
  @Property(tries = 40, seed = "2")
  void halfPowersHave120RightDigits(
      @ForAll @IntRange(min = 1, max = 1_000_000) int digits,
      @ForAll @IntRange(min = -200, max = 200) int scale) {
    BigDecimal x = BigDecimal.valueOf(digits, scale);
    assertSameDigits(x.sqrt(new MathContext(140)), Powers.power(Real.of(x), decimal("0.5")), 120);
  }

  @Property(tries = 200, seed = "3")
  void remainderAndFloorAreThoseOfJava(
      @ForAll int left, @ForAll @IntRange(min = 1) int size, @ForAll boolean negative) {
    long right = negative ? -size : size;
    assertEquals(new BigFraction(left % right), Real.of(left).remainder(Real.of(right)).fraction());
    assertEquals(
        new BigFraction(Math.floorDiv(left, right)),
        Real.of(left).over(Real.of(right)).floor().fraction());
  }

  @Test
  void roundingDoesNotDecideAFloor() {
    Real three = Powers.exp(Real.ONE).times(Real.of(3)).times(Powers.exp(Real.of(-1)));
    assertEquals(new BigFraction(3), three.floor().fraction());
    assertEquals(new BigFraction(3), three.ceil().fraction());
  }

  @Test
  void whatHasNoValueIsRefused() {
    assertThrows(UndefinedException.class, () -> Real.ONE.over(Real.ZERO));
    assertThrows(UndefinedException.class, () -> Real.INFINITY.minus(Real.INFINITY));
    assertThrows(UndefinedException.class, () -> Real.INFINITY.times(Real.ZERO));
    assertThrows(UndefinedException.class, () -> Powers.power(Real.of(-8), decimal("0.5")));
    assertThrows(UndefinedException.class, () -> Powers.power(Real.of(9), decimal("1e100")));
  }
}
