package org.sojourn.engine.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.system.TimedSystem;

/** Draws against distribution functions in closed form, by Kolmogorov's test. */
class SamplerTest {
  private static final int DRAWS = 100_000;

  /** Kolmogorov's statistic exceeds this once in 100,000 samples. */
  private static final double CRITICAL = 2.5 / Math.sqrt(DRAWS);

  private static double[] draws(String delay) {
    TimedSystem system = Simulations.net("transition t: -> { delay " + delay + " }").system();
    Subject subject = Subject.of(system, null, List.of());
    SplittableRandom random = new SplittableRandom(1);
    double[] draws = new double[DRAWS];
    Arrays.setAll(draws, i -> subject.sampler(0).draw(random) / subject.timescale().perUnit());
    Arrays.sort(draws);
    return draws;
  }

  private static void assertFollows(String delay, DoubleUnaryOperator distribution) {
    double[] draws = draws(delay);
    for (int i = 0; i < DRAWS; i += 50) {
      assertEquals(distribution.applyAsDouble(draws[i]), (i + 0.5) / DRAWS, CRITICAL, delay);
    }
  }

  @Property(tries = 6, seed = "1")
  void erlangIsGamma(
      @ForAll @IntRange(min = 1, max = 100) int phases,
      @ForAll @IntRange(min = -6, max = 6) int exponent) {
    GammaDistribution gamma = new GammaDistribution(phases, Math.pow(10, -exponent));
    assertFollows(
        "erlang(%s, 10 ^ (%s))".formatted(phases, exponent), gamma::cumulativeProbability);
  }

  @Test
  void termsThatCancelToThirtyDigits() {
    // With u = 1 - exp(-x / 1000), the density is that of u^10, cut off at x = 1.
    assertFollows(
        "shape { on [0, 1]: (1 - exp(-x / 1000)) ^ 9 * exp(-x / 1000) }",
        x -> Math.pow(Math.expm1(-x / 1000) / Math.expm1(-0.001), 10));
  }

  @Test
  void supportFarFromZero() {
    assertFollows("shape { on [1000000, 1000001]: (x - 1000000) ^ 5 }", x -> Math.pow(x - 1e6, 6));
  }

  @Test
  void narrowPeakBesideAWidePlateau() {
    assertFollows(
        "density { on [0, 100]: 0.005 + 5000 * exp(-10000 * x) }",
        x -> 0.005 * x - 0.5 * Math.expm1(-10_000 * x));
  }

  @Test
  void peakAtTheUpperEnd() {
    assertFollows("shape { on [0, 1]: exp(200 * x) }", x -> Math.exp(200 * (x - 1)));
  }

  @Test
  void massPointsKeepTheirShareBesideADensity() {
    double[] draws = draws("density { on [0, 1]: 1.5 * x  at 2: 0.25 }");
    assertEquals(0.25, Arrays.stream(draws).filter(x -> x == 2).count() / (double) DRAWS, CRITICAL);
    assertEquals(
        0.1875, Arrays.stream(draws).filter(x -> x < 0.5).count() / (double) DRAWS, CRITICAL);
  }
}
