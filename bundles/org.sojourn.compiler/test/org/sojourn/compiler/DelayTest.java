package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.system.Delay;

class DelayTest {
  private static Delay delay(String text) {
    return Nets.system("transition t: -> { delay " + text + " }").timers().get(0).delay();
  }

  private static Delay.General general(String text) {
    return assertInstanceOf(Delay.General.class, delay(text));
  }

  private static double densityAt(Delay.General delay, double x) {
    double sum = 0;
    for (Delay.Piece piece : delay.pieces()) {
      double y = x - piece.lower().doubleValue();
      if (y >= 0 && (piece.upper() == null || x < piece.upper().doubleValue())) {
        for (Delay.Term term : piece.terms()) {
          sum +=
              term.coefficient().doubleValue()
                  * Math.pow(y, term.power())
                  * Math.exp(term.rate().doubleValue() * y);
        }
      }
    }
    return sum;
  }

  private static void assert100Digits(BigDecimal expected, BigDecimal actual) {
    BigDecimal slack = expected.abs().scaleByPowerOfTen(-100);
    assertTrue(actual.subtract(expected).abs().compareTo(slack) <= 0, actual::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"deterministic(0.1 + 0.2)", "uniform(0.3, 0.1 * 3)", "shape { at 0.9 / 3: 5 }"})
  void timesAreExact(String text) {
    assertEquals(List.of(new Delay.MassPoint(new BigFraction(3, 10), 1)), general(text).points());
  }

  @Test
  void delaysWithoutADensity() {
    assertEquals(general("deterministic(0)"), delay("immediate"));
    assertEquals(delay("immediate"), Nets.system("transition t: -> { }").timers().get(0).delay());
    assertEquals(new Delay.Exponential(), delay("erlang(1, 2)"));
    assertEquals(new Delay.Interval(BigFraction.ONE, null), delay("interval(1, inf)"));
  }

  /** Textbook densities; the Erlang one is 2^3 x^2 exp(-2x) / 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          uniform(1, 5)                                    ; 2   ; 0.25
          triangular(1, 2, 5)                              ; 1.5 ; 0.25
          triangular(1, 2, 5)                              ; 4.25; 0.125
          triangular(1, 1, 3)                              ; 2   ; 0.5
          erlang(3, 2)                                     ; 1   ; 0.5413411329464508
          shape { on [1, 3]: x }                           ; 2   ; 0.5
          shape { on [0, 1]: x * (1 - x) }                 ; 0.5 ; 1.5
          shape { on [2, 4]: 1  at 0: 2  on [0, 2]: 2 }    ; 3   ; 0.125
          shape { on [0, inf]: 2^-x }                      ; 0   ; 0.6931471805599453
          shape { on [1e6, inf]: exp(-x) }                 ; 1e6 ; 1
          """)
  void densities(String text, double x, double density) {
    assertEquals(density, densityAt(general(text), x), 1e-14);
  }

  @Test
  void erlangCoefficientsHave100Digits() {
    BigDecimal expected = new BigDecimal("0.3").pow(25);
    for (int factor = 2; factor < 25; factor++) {
      expected = expected.divide(BigDecimal.valueOf(factor), new MathContext(150));
    }
    assert100Digits(
        expected, general("erlang(25, 0.3)").pieces().get(0).terms().get(0).coefficient());
  }

  /** The sum of two exponential delays has the coefficient ab / (b - a). */
  @Test
  void nearlyEqualRatesKeepTheirDigits() {
    Delay.Piece piece =
        general("shape { on [0, inf]: exp(-x) - exp(-(1 + 1e-12) * x) }").pieces().get(0);
    assert100Digits(new BigDecimal("1000000000001"), piece.terms().get(1).coefficient());
  }

  /** Euler's beta integral gives 101! / (50! 50!) as the factor of x^50. */
  @Test
  void aBetaDensityOfHighDegreeIsExact() {
    BigInteger expected = BigInteger.valueOf(101);
    for (int i = 1; i <= 50; i++) {
      expected = expected.multiply(BigInteger.valueOf(50 + i)).divide(BigInteger.valueOf(i));
    }
    Delay.Piece piece =
        general("shape { on [1e9, 1e9 + 1]: (x - 1e9)^50 * (1e9 + 1 - x)^50 }").pieces().get(0);
    assert100Digits(new BigDecimal(expected), piece.terms().get(0).coefficient());
  }

  /** Simpson's rule on the function as written gives the factor that rescales it. */
  @Property(tries = 60, seed = "1")
  void aShapeIsItsFunctionOverItsIntegral(
      @ForAll @IntRange(min = 0, max = 5) int lower,
      @ForAll @IntRange(min = 0, max = 4) int power,
      @ForAll @IntRange(min = -30, max = 30) int rate) {
    DoubleUnaryOperator function =
        x -> Math.pow(x + 1, power) * Math.exp(rate * (x - lower) / 2) + x;
    int cells = 20_000;
    double mass = 0;
    for (int i = 0; i <= cells; i++) {
      int weight = i == 0 || i == cells ? 1 : 2 + 2 * (i % 2);
      mass += weight * function.applyAsDouble(lower + 2.0 * i / cells) * 2 / cells / 3;
    }
    Delay.General delay =
        general(
            "shape { on [%1$s, %1$s + 2]: (x + 1)^%2$s * exp(%3$s * (x - %1$s) / 2) + x }"
                .formatted(lower, power, rate));
    double expected = function.applyAsDouble(lower + 0.7) / mass;
    assertEquals(expected, densityAt(delay, lower + 0.7), 1e-10 * expected);
  }

  /** The parabola's least value is -depth, and its peak lies between 1/4 and 1. */
  @Property(tries = 40, seed = "2")
  void aDipIsFoundHoweverNarrow(
      @ForAll @IntRange(min = 1, max = 999) int thousandths,
      @ForAll @IntRange(min = 2, max = 20) int decades) {
    Assume.that(decades != 4);
    String net =
        "transition t: -> { delay shape { on [0, 1]: (x - %se-3)^2 - 1e-%s } }"
            .formatted(thousandths, decades);
    assertEquals(
        decades < 4 ? "negative-density" : "density-dip", Nets.problems(net).get(0).code());
  }

  @Test
  void aConstantNamedXIsQuotedInAPieceAndPlainElsewhere() {
    Model model =
        Nets.model(
            "const x = 2  transition t: -> { delay shape { on [0, x]: 'x' * x  at x: 2 * x } }");
    Delay.General delay = (Delay.General) model.system().timers().get(0).delay();
    assertEquals(List.of(new Delay.MassPoint(BigFraction.TWO, 0.5)), delay.points());
    assertEquals(0.25, densityAt(delay, 1));
    assertEquals("hidden-constant", model.warnings().get(0).code());
  }
}
