package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;

class ExpressionTest {
  private static final Model MODEL = Nets.model("place A, B  transition t: -> { }");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.1 * A + 0.2 * A == 0.3 * A      ; 1
          floor(A / 10 * 10)                ; 3
          A / B * B == A                    ; 1
          -A^2                              ; -9
          2^A^2                             ; 512
          2^-A                              ; 0.125
          A - B - 1                         ; -5
          A / 2 / 2                         ; 0.75
          -B % A                            ; -1
          1 || 0 && 0                       ; 1
          A < B == 1                        ; 1
          !A + 1                            ; 1
          If(A > 2, B, 1 / 0)               ; 7
          min(B, inf, A)                    ; 3
          floor(exp(A) * B * exp(-A))       ; 7
          (A * 1e18 * B + 1) % 10           ; 1
          """)
  void valuesWhereAIs3AndBIs7(String expression, double value) {
    assertEquals(value, Nets.reward(MODEL, expression).valueIn(State.of(3, 7)));
  }

  @Property(tries = 400, seed = "1")
  void aRewardIsTheExactValueRoundedAndWithinItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    RandomExpression expression = RandomExpression.of(random, 3, "A", "B");
    StateFunction reward = Nets.reward(MODEL, expression.text() + " + 0 * A");
    for (int i = 0; i < 20; i++) {
      State state = State.of(random.nextInt(5), random.nextInt(i < 15 ? 5 : Integer.MAX_VALUE));
      BigFraction exact =
          expression.at(new BigFraction(state.get(0)), new BigFraction(state.get(1))).orElse(null);
      if (exact == null) {
        assertThrows(ModelFault.class, () -> reward.valueIn(state), expression.text());
        continue;
      }
      double expected = exact.bigDecimalValue(400, RoundingMode.HALF_EVEN).doubleValue();
      double slack = expected == 0 ? 0 : 2 * Math.ulp(expected);
      assertEquals(expected, reward.valueIn(state), slack, expression.text());
      assertTrue(Math.abs(expected) <= reward.magnitudeBound(), expression.text());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A > 0 || B > 0       ; 1
          min(A, 20)           ; 20
          if(A, -5, 2)         ; 5
          1 / (A + 2)          ; 0.5
          exp(-A)              ; 1
          0.5^A                ; 1
          A % 4                ; 4
          A - B                ; Infinity
          """)
  void boundsOverAllMarkings(String expression, double bound) {
    assertEquals(bound, Nets.reward(MODEL, expression).magnitudeBound());
  }

  @Property(tries = 400, seed = "2")
  void aMeasureEnclosesEveryValueThatItsAveragesAllow(@ForAll long seed) {
    Random random = new Random(seed);
    RandomExpression expression = RandomExpression.of(random, 3, "mean(A)", "throughput(t)");
    Measure measure = measure(expression.text() + " + 0 * mean(A)");
    Estimate mean = new Estimate(random.nextInt(25) / 8.0 - 1, random.nextInt(3) / 16.0);
    Estimate throughput = new Estimate(random.nextDouble(), random.nextInt(2) * 1e-3);
    Estimate result =
        measure
            .formula()
            .apply(
                measure.averages().stream()
                    .map(average -> average instanceof Measure.Mean ? mean : throughput)
                    .toList());
    for (int i = 0; i < 25; i++) {
      BigFraction exact =
          expression.at(within(mean, i / 5), within(throughput, i % 5)).orElse(null);
      assertTrue(
          result.error() == Double.POSITIVE_INFINITY
              || (exact != null
                  && exact
                          .subtract(new BigFraction(result.value()))
                          .abs()
                          .compareTo(new BigFraction(result.error()))
                      <= 0),
          expression.text());
    }
  }

  private static BigFraction within(Estimate estimate, int fifth) {
    BigFraction offset = new BigFraction(estimate.error()).multiply(new BigFraction(fifth - 2, 2));
    return new BigFraction(estimate.value()).add(offset);
  }

  private static Measure measure(String text) {
    return MODEL.steady(List.of(text)).measures().get(0);
  }

  @Test
  void aRatioIsAsTightAsItsEndsAllow() {
    Measure wait = measure("mean(A) / throughput(t)");
    assertEquals(new Measure.Throughput(0), wait.averages().get(1));
    // From 5 / 4 to 7 / 2.
    assertEquals(
        new Estimate(2.375, 1.125),
        wait.formula().apply(List.of(new Estimate(6, 1), new Estimate(3, 1))));
    Estimate unbounded = wait.formula().apply(List.of(new Estimate(6, 1), new Estimate(1, 1)));
    assertEquals(Double.POSITIVE_INFINITY, unbounded.error());
  }

  @Test
  void theDeepestExpressionsAllowedFitTheStack() {
    StringBuilder net = new StringBuilder("place A  reward r0 = A");
    for (int i = 1; i < 1000; i++) {
      net.append(" reward r%s = r%s * 2 / 2 * A / 1 * A * A * A * A".formatted(i, i - 1));
    }
    String nested = "abs(".repeat(198) + "r999 / A" + ")".repeat(198);
    Model model = Nets.model(net.toString());
    assertEquals(1, Nets.reward(model, nested).valueIn(State.of(1)));
    assertEquals(1, Nets.reward(model, "r999").valueIn(State.of(1)));
    assertEquals(Double.POSITIVE_INFINITY, Nets.reward(model, nested).magnitudeBound());
  }
}
