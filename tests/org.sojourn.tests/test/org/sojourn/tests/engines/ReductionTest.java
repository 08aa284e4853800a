package org.sojourn.tests.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.engines.Engines.at;
import static org.sojourn.tests.engines.Engines.steady;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.Model;

/** Each machine is an alternating renewal process, up for its mean up time over its mean cycle. */
class ReductionTest {
  private static final String TWO_MACHINES =
      machine("A", "uniform(1, 5)", "uniform(0, 2)")
          + machine("B", "erlang(2, 1)", "deterministic(3)");

  private static String machine(String name, String life, String repair) {
    return """
        place %1$s = 1, Down%1$s
        transition fail%1$s: %1$s -> Down%1$s { delay %2$s }
        transition repair%1$s: Down%1$s -> %1$s { delay %3$s }
        """
        .formatted(name, life, repair);
  }

  private static Result expect(String net, Function<Model, Query> question, double... exact) {
    Model model = Engines.net(net);
    Result result = Engines.solve(model, question.apply(model), "auto", 1e-9);
    List<Estimate> estimates = Engines.estimates(result);
    assertTrue(result.worstError() <= 1e-9);
    for (int index = 0; index < exact.length; index++) {
      assertEquals(
          exact[index], estimates.get(index).value(), estimates.get(index).error() + 1e-15);
    }
    return result;
  }

  @Test
  void whatHasNoInfluenceMayBeUnboundedOrLackADistribution() {
    String net =
        """
        place Up = 1, Down, Failures, Logged
        transition fail: Up -> Down + Failures { delay uniform(1, 5) }
        transition repair: Down -> Up { delay uniform(0, 2) }
        transition log: Failures -> { delay interval(5, 9) update Logged = Logged + 1 }
        """;
    assertEquals(1, expect(net, steady("Up"), 0.75).statistics().get("dropped"));
  }

  @Test
  void independentPartsThatNeverRegenerateTogetherAreSolvedApart() {
    Result result =
        expect(
            TWO_MACHINES + "measure ratio = throughput(failA) / mean(B)",
            steady(
                "A",
                "A && B",
                "A || B",
                "!(A && B)",
                "3 - 2 * A * B / 4 - B",
                "ratio",
                "B - A - DownA",
                "A / (1 + B)"),
            0.75,
            0.75 * 0.4,
            1 - 0.25 * 0.6,
            1 - 0.75 * 0.4,
            3 - 0.75 * 0.4 / 2 - 0.4,
            0.25 / 0.4,
            0.4 - 1,
            0.75 * (0.4 / 2 + 0.6));
    assertEquals(2, result.statistics().get("parts"));
  }

  @Test
  void atOneTimeIndependentProbabilitiesMultiply() {
    expect(TWO_MACHINES, at("DownA && B", "1.5"), (0.125 - 0.25 / 16) * 2.5 * Math.exp(-1.5));
  }

  @Test
  void partsWithFixedPeriodsStayInStep() {
    String clockwork = "deterministic(1)";
    expect(
        machine("A", clockwork, clockwork) + machine("B", clockwork, clockwork),
        steady("A && B"),
        0.5);
  }

  @Test
  void aStopInOnePartStopsTheOther() {
    String net =
        machine("A", "uniform(0, 4)", "deterministic(9)")
            + machine("B", "deterministic(1)", "deterministic(9)");
    expect(
        net, model -> model.transientAt(List.of("A"), Engines.decimals("3"), "DownB", false), 0.75);
  }

  @ParameterizedTest
  @CsvSource({"reset fail, 0", "uses cpu priority 1, 0", "uses cpu priority 3, 1"})
  void resetsAndResourcesAreInfluences(String clause, double down) {
    String net =
        """
        resource cpu place Up = 1, Down, Clock = 1
        transition fail: Up -> Down { delay %s uses cpu priority 2 }
        transition tick: Clock -> Clock { delay deterministic(1) %s }
        """
            .formatted(clause.startsWith("reset") ? "uniform(2, 3)" : "exponential(1)", clause);
    expect(net, steady("Down"), down);
  }

  @Test
  void aLoopThatStopsTimeInfluencesEverything() {
    Model model = Engines.net(TWO_MACHINES + "place S = 1 transition spin: S -> S { }");
    ModelFault fault =
        assertThrows(
            ModelFault.class,
            () -> Engines.solve(model, model.steady(List.of("A", "B")), "auto", 1e-6));
    assertTrue(fault.getMessage().contains("spin"), fault.getMessage());
  }
}
