package org.sojourn.math.renewal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.curve.Instants;
import org.sojourn.math.curve.Segment;

class RenewalEquationsTest {
  private static final long UNIT = 1L << 30;
  private static final double TICK = 1.0 / UNIT;

  private static Curve constant(long from, long to, double value) {
    return new Curve(List.of(new Segment(from, to, from, 1, new double[] {value}, 0)), TICK);
  }

  private static RenewalSolution solve(Period period, long breakpoints, double time) {
    Instants times = new Instants(new long[] {(long) (time * UNIT)}, new double[1]);
    return new RenewalEquations(List.of(period), new double[] {1}, times, TICK, done -> {})
        .solve(1e-9, breakpoints, UNIT, new double[] {1});
  }

  /** A reward that is 1 from each renewal on counts the renewals. */
  private static Period counting(List<Period.Jump> jumps, List<Period.Flow> flows) {
    return new Period(jumps, flows, List.of(constant(0, 1000 * UNIT, 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 1.5, 3.75})
  void uniformPeriodsGiveTheKnownRenewalFunction(double time) {
    // With the renewal at 0, m(t) is the sum of (k - t)^k exp(t - k) / k! over k up to t.
    double exact = 0;
    double factorial = 1;
    for (int k = 0; k <= time; k++) {
      exact += Math.pow(k - time, k) * Math.exp(time - k) / factorial;
      factorial *= k + 1;
    }
    Period period = counting(List.of(), List.of(new Period.Flow(0, constant(0, UNIT, 1))));
    RenewalSolution solution = solve(period, UNIT, time);
    assertEquals(exact, solution.value(0, 0), solution.error(0, 0) + 1e-13);
    assertTrue(solution.worstError() <= 1e-9);
  }

  @Test
  void aLongHorizonMeetsTheAsymptoteOfTheRenewalTheorem() {
    // m(t) tends to t / mean + E[X^2] / (2 mean^2). A fine grid makes the kernel long.
    Period period = counting(List.of(), List.of(new Period.Flow(0, constant(0, UNIT, 1))));
    assertEquals(2 * 40 + 2.0 / 3, solve(period, UNIT / 512, 40).value(0, 0), 1e-7);
  }

  @Test
  void fixedPeriodsNeedNoGridAndCountAtTheirInstant() {
    Period period = counting(List.of(new Period.Jump(0, UNIT, 0.5)), List.of());
    RenewalSolution solution = solve(period, UNIT, 2);
    assertEquals(1.75, solution.value(0, 0));
    assertEquals(0, solution.cells());
  }
}
