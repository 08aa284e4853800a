package org.sojourn.tests.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.engines.Engines.at;
import static org.sojourn.tests.engines.Engines.embedded;
import static org.sojourn.tests.engines.Engines.meanTime;
import static org.sojourn.tests.engines.Engines.steady;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.compiler.Model;

/** Nets on which doubles go wrong, each on every engine that offers, against a formula. */
class ClosedFormsTest {
  private static final double EXACT = 1e-9;
  private static final double SAMPLED = 2e-2;

  /** The formulas are evaluated in doubles. */
  private static final double FORMULA_ROUNDING = 1e-13;

  private static Stream<DynamicTest> expect(
      String net, Function<Model, Query> question, double... exact) {
    Model model = Engines.net(net);
    Query query = question.apply(model);
    List<String> engines = Engines.offering(model, query);
    assertTrue(engines.contains("regenerative"), () -> "only " + engines + " offer");
    return engines.stream()
        .map(engine -> DynamicTest.dynamicTest(engine, () -> check(model, query, engine, exact)));
  }

  private static void check(Model model, Query query, String engine, double[] exact) {
    double asked = engine.equals(Engines.SIMULATION) ? SAMPLED : EXACT;
    Result result =
        Engines.solveUnreduced(model, query, Settings.DEFAULT.withEngine(engine).withError(asked));
    List<Estimate> estimates = Engines.estimates(result);
    assertTrue(result.worstError() <= asked);
    assertEquals(exact.length, estimates.size());
    for (int index = 0; index < exact.length; index++) {
      Estimate estimate = estimates.get(index);
      double leeway = Engines.leeway(result, estimate) + FORMULA_ROUNDING * Math.abs(exact[index]);
      assertEquals(exact[index], estimate.value(), leeway, engine + ", value " + index);
    }
  }

  /** Returns a net in which a token goes through these delays in turn, from P0 on. */
  private static String line(String... delays) {
    StringBuilder net = new StringBuilder("place P0 = 1\n");
    for (int stage = 0; stage < delays.length; stage++) {
      net.append(
          "place P%2$s transition t%1$s: P%1$s -> P%2$s { delay %3$s }\n"
              .formatted(stage, stage + 1, delays[stage]));
    }
    return net.toString();
  }

  @TestFactory
  Stream<DynamicTest> supportsFarFromZeroGiveTheIrwinHallDistribution() {
    String delay = "uniform(1000, 1001)";
    return expect(
        line(delay, delay, delay), at("P3", "3000.5", "3001.5", "3003"), 1.0 / 48, 0.5, 1);
  }

  @Test
  void supportsTooFarForAnyGridAreSolvedWithoutOne() {
    String delay = "uniform(1000000, 1000001)";
    Model model = Engines.net(line(delay, delay, delay));
    Query query = at("P3", "3000000.5", "3000001.5", "3000003").apply(model);
    double[] irwinHall = {1.0 / 48, 0.5, 1};
    check(model, query, "forward", irwinHall);
    check(model, query, "regenerative", irwinHall);
    // The engine that auto tries first needs a grid, and must own up to its error.
    Result result = Engines.solve(model, query, "auto", EXACT);
    assertTrue(result.reason().contains("restricted fell short"), result.reason());
    assertEquals(irwinHall[0], Engines.estimates(result).get(0).value(), EXACT);
  }

  @TestFactory
  Stream<DynamicTest> twoErlangDelaysOf25PhasesAddUpToOneOf50() {
    return expect(
        line("erlang(25, 5)", "erlang(25, 5)"),
        at("P2", "6", "10", "14"),
        Gamma.regularizedGammaP(50, 30),
        Gamma.regularizedGammaP(50, 50),
        Gamma.regularizedGammaP(50, 70));
  }

  @TestFactory
  Stream<DynamicTest> aRaceOfErlangDelaysFollowsTheBetaDistribution() {
    String net =
        """
        place Start = 1, A, B
        transition a: Start -> A { delay erlang(25, 5) }
        transition b: Start -> B { delay erlang(20, 3) }
        """;
    return expect(net, steady("A"), Beta.regularizedBeta(5.0 / 8, 25, 20));
  }

  @TestFactory
  Stream<DynamicTest> nearlyEqualRatesGiveTheHypoexponentialDistribution() {
    // A timer that runs throughout keeps the calculus from cutting the two stages apart.
    String net =
        line("exponential(1)", "exponential(1.000000001)")
            + "place Long = 1 transition watch: Long -> { delay uniform(5, 6) }";
    double gap = 1e-9;
    return expect(net, at("P2", "2"), 1 - Math.exp(-2) * (1 - Math.expm1(-2 * gap) / gap));
  }

  @TestFactory
  Stream<DynamicTest> hoursAndSecondsGiveTheSameAgeReplacement() {
    // Life is Erlang(2, 1/100 h), replaced at 150 h at the latest; a repair takes 1 to 3 h.
    double up = 200 - Math.exp(-1.5) * (200 + 150);
    return Stream.of("1", "3600", "0.000001")
        .flatMap(
            unit ->
                expect(
                    """
                    const h = %s place Up = 1, Down
                    transition fail: Up -> Down { delay erlang(2, 0.01 / h) }
                    transition replace: Up -> Down { delay deterministic(150 * h) }
                    transition repair: Down -> Up { delay uniform(h, 3 * h) }
                    """
                        .formatted(unit),
                    steady("Down"),
                    2 / (up + 2)));
  }

  @TestFactory
  Stream<DynamicTest> closedClassesAreWeightedByTheirProbabilities() {
    String net =
        """
        place Start = 1, A1, A2, B1, B2, Dead
        transition toA: Start -> A1 { delay uniform(0, 2) }
        transition toB: Start -> B1 { delay uniform(1, 3) }
        transition die: Start -> Dead { delay deterministic(1.5) }
        transition a1: A1 -> A2 { delay deterministic(1) }
        transition a2: A2 -> A1 { delay deterministic(3) }
        transition b1: B1 -> B2 { delay exponential(1) }
        transition b2: B2 -> B1 { delay uniform(0, 4) }
        measure flow = throughput(a1) + throughput(b2)
        """;
    double dead = 0.25 * 0.75;
    double b = 3.0 / 32;
    double a = 1 - dead - b;
    return expect(net, steady("A1", "B2", "Dead", "flow"), a / 4, b * 2 / 3, dead, a / 4 + b / 3);
  }

  @TestFactory
  Stream<DynamicTest> aTenthAndTwoTenthsTieWithThreeTenths() {
    String net =
        """
        place Start = 1, A, A2, B, Open = 1, First, Second
        transition go: Start -> A + B { delay uniform(0, 1) }
        transition tenth: A -> A2 { delay deterministic(0.1) }
        transition twoTenths: A2 + Open -> First { delay deterministic(0.2) weight 3 }
        transition threeTenths: B + Open -> Second { delay deterministic(0.3) }
        """;
    return Stream.concat(
        expect(net, steady("First"), 0.75), expect(net, at("First", "0.8", "1.3"), 0.375, 0.75));
  }

  @TestFactory
  Stream<DynamicTest> theStateAtATimeIsTheOneAfterItsFirings() {
    String net = line("deterministic(0.1)", "density { at 0.2: 0.25 on [1, 2]: 0.75 }");
    return expect(net, at("P2", "1.6", "0.3", "0.299999999999", "0"), 0.625, 0.25, 0, 0);
  }

  @TestFactory
  Stream<DynamicTest> aPureLossQueueFollowsErlangsFormula() {
    String net =
        """
        place Busy
        transition arrive: -> Busy { delay exponential(2) inhibit Busy }
        transition serve: Busy -> { delay triangular(1, 2, 6) }
        measure served = throughput(serve)
        """;
    return expect(net, steady("Busy", "served"), 6.0 / 7, 2.0 / 7);
  }

  @TestFactory
  Stream<DynamicTest> aSwitchUnderAClockAveragesItsTwoStateChain() {
    String net =
        """
        place On, Clock = 1
        transition up: -> On { delay exponential(3) inhibit On }
        transition down: On -> { delay exponential(1) }
        transition restart: Clock -> Clock { delay deterministic(2) update On = 0 }
        """;
    return Stream.concat(
        expect(net, steady("On"), 0.75 * (1 + Math.expm1(-8) / 8)),
        expect(net, at("On", "4.5"), -0.75 * Math.expm1(-2)));
  }

  @TestFactory
  Stream<DynamicTest> ratesThatDependOnTheMarkingGiveABinomialDeathProcess() {
    String net =
        """
        place Alive = 6, Clock = 1
        transition die: Alive -> { delay exponential(Alive / 2) }
        transition tick: Clock -> Clock { delay uniform(1, 2) }
        """;
    return expect(net, at("Alive", "1", "3"), 6 * Math.exp(-0.5), 6 * Math.exp(-1.5));
  }

  @TestFactory
  Stream<DynamicTest> aCumulativeRewardStopsWithTheProcess() {
    // The time spent in P0 up to t is t - t^2 / 4, and P1 stops the process although it is left at
    // once.
    return expect(
        line("uniform(0, 2)", "immediate"),
        model -> model.transientAt(List.of("P0", "P1"), Engines.decimals("1", "5"), "P1", true),
        0.75,
        1,
        0.25,
        4);
  }

  @TestFactory
  Stream<DynamicTest> retriesTakeTheMeanTimeOfWaldsIdentity() {
    String net =
        """
        place Try = 1, Tried, Done
        transition work: Try -> Tried { delay uniform(1, 4) }
        transition succeed: Tried -> Done { weight 1 }
        transition fail: Tried -> Try { weight 7 }
        """;
    return expect(net, meanTime("Done"), 8 * 2.5);
  }

  @TestFactory
  Stream<DynamicTest> theEmbeddedChainCountsImmediateFiringsToo() {
    String net =
        line("uniform(1, 2)", "immediate") + "transition back: P2 -> P0 { delay exponential(1) }";
    return expect(net, embedded("P1", "P0 + P2"), 1.0 / 3, 2.0 / 3);
  }

  @Test
  void aRareWayOutStillDecidesTheLongRun() {
    String net =
        """
        place A = 1, B
        transition stay: A -> A { delay uniform(0, 1) reset leave }
        transition leave: A -> B { delay erlang(12, 1) }
        """;
    Model model = Engines.net(net + "transition back: B -> A { delay exponential(1e-10) }");
    // A period ends by 'leave' with the mean, over the unit interval, of the Erlang distribution.
    double leaves = Gamma.regularizedGammaP(12, 1) - 12 * Gamma.regularizedGammaP(13, 1);
    double inB = leaves * 1e10 / (leaves * 1e10 + 0.5);
    Query query = model.steady(List.of("B"));
    Estimate found = Engines.estimates(Engines.solve(model, query, "regenerative", EXACT)).get(0);
    assertEquals(inB, found.value(), found.error() + 1e-11);
  }
}
