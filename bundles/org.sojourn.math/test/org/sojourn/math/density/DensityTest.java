package org.sojourn.math.density;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

class DensityTest {
  private static final long UNIT = 1L << 30;

  private static Space space(Arithmetic arithmetic) {
    return new Space(arithmetic, new BigFraction(1L, UNIT), () -> {});
  }

  private static Density uniform(Space space, long from) {
    return Density.monomial(
        space, from * UNIT, (from + 1) * UNIT, BigDecimal.ONE, 0, BigDecimal.ZERO);
  }

  private static Density exponential(Space space, String rate) {
    BigDecimal exact = new BigDecimal(rate);
    return Density.monomial(space, 0, Zone.UNBOUNDED, exact, 0, exact.negate());
  }

  private static Density sum(Density first, Density second) {
    return first.withPointAfter(0).times(second, 2, 0, 0).project(Projection.onto(2, 1), false);
  }

  private static void assertEncloses(double exact, Real ball, double widest) {
    assertEquals(exact, ball.value(), ball.radius() + 4 * Math.ulp(exact));
    assertTrue(ball.radius() <= widest, () -> "the radius is " + ball.radius());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_000_000})
  void fourUniformDelaysAddUpToTheIrwinHallDensity(long from) {
    Space space = space(Arithmetic.DOUBLE);
    Density two = sum(uniform(space, from), uniform(space, from));
    Density four = sum(two, two);
    assertEncloses(2.0 / 3, four.valueAt((4 * from + 2) * UNIT), 1e-12);
    assertEncloses(1.0 / 48, four.valueAt(4 * from * UNIT + UNIT / 2), 1e-12);
    assertEncloses(1, four.mass(), 1e-12);
  }

  @ParameterizedTest
  @EnumSource(Arithmetic.class)
  void nearlyEqualRatesCancelWithinTheRadius(Arithmetic arithmetic) {
    Space space = space(arithmetic);
    Density both = sum(exponential(space, "1"), exponential(space, "1.000000001"));
    // The hypoexponential density at 1, written so that nothing cancels.
    double exact = 1.000000001 * Math.exp(-1) * -Math.expm1(-1e-9) / 1e-9;
    assertEncloses(exact, both.valueAt(UNIT), 1e13 * arithmetic.epsilon());
  }

  @Test
  void theLedgerCoversWhatSettlingCuts() {
    Space space = space(Arithmetic.DOUBLE);
    Density tail = exponential(space, "1").restricted(zone -> zone.below(1, 0, -20 * UNIT));
    Ledger ledger = new Ledger(1e-3);
    assertTrue(tail.settled(ledger, 1).isZero());
    assertEquals(Math.exp(-20), ledger.truncation(), 1e-6 * Math.exp(-20));
  }

  @Property(tries = 30, seed = "1")
  void aCurveStaysWithinItsErrorOfTheErlangDensity(@ForAll long seed) {
    Random random = new Random(seed);
    int power = random.nextInt(25);
    double rate = 1 + random.nextInt(30);
    Density density =
        Density.monomial(
            space(Arithmetic.DOUBLE),
            0,
            8 * UNIT,
            BigDecimal.ONE,
            power,
            BigDecimal.valueOf(-rate));
    double top = Math.min(8, power / rate);
    double peak = Math.pow(top, power) * Math.exp(-rate * top);
    Curve curve = Tabulation.of(density, 1e-9 * peak);
    assertTrue(curve.greatestError() <= 2e-9 * peak);
    for (int probe = 0; probe < 20; probe++) {
      long tick = random.nextLong(8 * UNIT);
      double x = (double) tick / UNIT;
      double exact = Math.pow(x, power) * Math.exp(-rate * x);
      assertEquals(exact, curve.valueAt(tick, 0), curve.errorAt(tick) + 1e-13 * peak);
    }
  }
}
