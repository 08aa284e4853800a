package org.sojourn.engine.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.engine.simulation.Simulations.assertHolds;
import static org.sojourn.engine.simulation.Simulations.assertSays;
import static org.sojourn.engine.simulation.Simulations.at;
import static org.sojourn.engine.simulation.Simulations.decimals;
import static org.sojourn.engine.simulation.Simulations.first;
import static org.sojourn.engine.simulation.Simulations.net;
import static org.sojourn.engine.simulation.Simulations.refusal;
import static org.sojourn.engine.simulation.Simulations.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.compiler.Model;

/** Replications against closed forms. */
class TransientTest {
  private static final String SWITCH =
      """
      place Up = 1, Down
      transition fail: Up -> Down { delay exponential(1) }
      transition repair: Down -> Up { delay exponential(3) }
      """;

  private static final String TWO_LOOPS =
      """
      place A = 1, B = 1
      transition a: A -> A { delay uniform(0, 1) }
      transition b: B -> B { delay uniform(0, 1) }
      """;

  @Test
  void twoStateChainAtTimesInAnyOrder() {
    Model model = net(SWITCH);
    DoubleUnaryOperator down = t -> -Math.expm1(-4 * t) / 4;
    assertHolds(
        solve(model, at(model, "Down", "2", "0", "0.1", "2"), 3e-3),
        DoubleStream.of(2, 0, 0.1, 2).map(down).toArray());
  }

  @Test
  void cumulativeIsTheIntegral() {
    Model model = net(SWITCH);
    Query query = model.transientAt(List.of("Down"), decimals("0", "0.5", "10"), null, true);
    assertHolds(
        solve(model, query, 3e-3),
        DoubleStream.of(0, 0.5, 10).map(t -> t / 4 + Math.expm1(-4 * t) / 16).toArray());
  }

  @Test
  void stopHoldsAStateThatLastsNoTime() {
    Model model =
        net(
            """
            place A = 1, B
            transition go: A -> B { delay exponential(1) }
            transition back: B -> A { }
            """);
    assertHolds(
        solve(model, model.transientAt(List.of("B"), decimals("1"), "B", false), 3e-3),
        1 - Math.exp(-1));
  }

  @Test
  void theStateAtATimeFollowsAllFiringsAtThatTime() {
    Model model = net("place N transition tick: -> N { delay deterministic(0.1) }");
    assertHolds(solve(model, at(model, "N", "0.3", "0.29999999999", "1"), 1e-3), 3, 2, 10);
  }

  @Test
  void tiesStayExactAfterARandomStartAndASuspension() {
    // Both sides wait for the same random time, one of them while it is suspended.
    Model model =
        net(
            """
            resource cpu
            place Start = 1, A, Pause, A2, B, Open = 1, Left
            transition start: Start -> A + B { delay erlang(2, 1) }
            transition first: A -> Pause { delay deterministic(0.1) }
            transition pause: Pause -> A2 { delay uniform(0, 1) uses cpu priority 1 }
            transition second: A2 + Open -> Left { delay deterministic(0.2) weight 3 }
            transition whole: B + Open -> { delay deterministic(0.3) uses cpu priority 2 }
            """);
    assertHolds(solve(model, at(model, "Left", "100"), 5e-3), 0.75);
  }

  @Test
  void anUnseenEventGetsAnUpperBound() {
    Model model = net("place A = 1, B transition t: A -> B { delay exponential(1e-9) }");
    Estimate estimate = first(solve(model, at(model, "B", "1"), 1e-3));
    assertEquals(0, estimate.value());
    assertTrue(estimate.error() > 1e-6);
  }

  @Test
  void theBoundOnAnUnseenEventGrowsWithItsCost() {
    Model model = net("place A = 1, B transition t: A -> B { delay exponential(1e-7) }");
    assertHolds(solve(model, at(model, "A + 1000 * B", "1"), 0.02), 1 + 999e-7);
  }

  @Test
  void meanTimeAddsThePhases() {
    Model model =
        net(
            """
            place A = 1, B, Done
            transition work: A -> B { delay uniform(1, 3) }
            transition again: B -> A { weight 3 }
            transition end: B -> Done { }
            """);
    assertHolds(solve(model, new Query.MeanTime(model.condition("Done", "goal")), 5e-3), 8);
  }

  @Test
  void meanTimeIsInfiniteIfEvenARareRunMissesTheGoal() {
    Model model =
        net(
            """
            place A = 1, Done
            transition end: A -> Done { delay exponential(1) }
            transition lose: A -> { delay exponential(1e-12) }
            """);
    Query query = new Query.MeanTime(model.condition("Done", "goal"));
    assertSays(refusal(() -> solve(model, query, 1e-2)), "infinite");
  }

  @Test
  void pathOfThreeUniformsUnderAFourth() {
    // The sum s of three has the density s^2 / 2, and the fourth exceeds it with chance 1 - s.
    Model model = net(TWO_LOOPS);
    List<Integer> path = List.of(0, 0, 0);
    assertHolds(solve(model, new Query.Path(path, null), 3e-3), 1.0 / 24, 0.6);
    assertHolds(solve(model, new Query.Path(path, new BigDecimal("0.5")), 3e-3), 5.0 / 384, 0.6);
  }

  @Test
  void aPathNeverTakenHasABoundAndNoMean() {
    Model model =
        net("transition a: -> { delay uniform(0, 1) } transition b: -> { delay uniform(2, 3) }");
    Result result = solve(model, new Query.Path(List.of(1), null), 1e-3);
    assertHolds(result, 0);
    assertTrue(first(result).error() > 0);
    assertSays(result.warnings().get(0), "too few");
  }
}
