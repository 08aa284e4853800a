package org.sojourn.engine.zones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.engine.zones.Analyses.assertMentions;
import static org.sojourn.engine.zones.Analyses.classes;
import static org.sojourn.engine.zones.Analyses.column;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;

/** State class graphs against published counts, and against small ones worked out by hand. */
class ClassesTest {
  private static List<Long> counts(Result result) {
    return List.copyOf(result.statistics().values());
  }

  private static boolean regenerates(String body) {
    return classes(body).details().facts().get("boundedRegeneration");
  }

  @Test
  void raceOfBucciAndOthers() {
    String race =
        """
        place p1 = 1, p2 = 1, p3 = 1, p4, p5, p6
        transition t1: p1 -> p4 { delay uniform(5, 10) }
        transition t2: p2 -> p5 { delay uniform(2, 8) }
        transition t3: p3 -> p6 { delay uniform(3, 9) }
        transition t4: p4 + p5 + p6 -> p1 + p2 + p3 { delay uniform(2, 4) }
        """;
    Result result = classes(race);
    assertEquals(List.of(8L, 13L, 8L, 0L), counts(result));
    assertEquals("5 <= t1 <= 10, 2 <= t2 <= 8, 3 <= t3 <= 9", column(result, 0, 2).get(0));
    assertEquals("0 <= t1 <= 8, 0 <= t3 <= 7, -4 <= t1 - t3 <= 7", column(result, 0, 2).get(2));
    assertTrue(regenerates(race));
  }

  @Test
  void netOfBerthomieuAndMenasche() {
    Result result =
        classes(
            """
            place p1 = 1, p2 = 2, p3, p4, p5
            transition t1: p1 + 2 * p2 -> p3 + p4 + p5 { delay interval(4, 9) }
            transition t2: p4 -> p2 { delay interval(0, 2) }
            transition t3: p5 -> p2 { delay interval(1, 3) }
            transition t4: p3 -> p3 { delay interval(0, 2) }
            transition t5: p3 -> p1 { delay interval(0, 3) }
            """);
    assertEquals(List.of(12L, 29L), counts(result).subList(0, 2));
    assertEquals(29, column(result, 1, 2).size());
  }

  @Test
  void regenerationNeedsEveryTimerFreshMemorylessOrOfFixedAge() {
    String loops = "transition a: -> { delay %s } transition b: -> { delay %s }";
    assertFalse(regenerates(loops.formatted("uniform(0, 1)", "uniform(0, 1)")));
    assertFalse(regenerates(loops.formatted("exponential(1)", "deterministic(1)")));
    assertFalse(regenerates(loops.formatted("uniform(1, 2)", "uniform(1, 2)")));
    assertTrue(regenerates(loops.formatted("exponential(1)", "exponential(2)")));
    assertTrue(regenerates(loops.formatted("deterministic(2)", "deterministic(3)")));
  }

  @Test
  void precedenceDecidesAnExactTie() {
    String tie =
        """
        place A = 1, B, Open = 1
        transition first: A -> B { delay deterministic(0.1) }
        transition second: B + Open -> { delay deterministic(0.2) precedence %s }
        transition whole: Open -> { delay deterministic(0.3) }
        """;
    assertEquals(List.of("first", "second", "whole"), column(classes(tie.formatted(0)), 1, 2));
    assertEquals(List.of("first", "second"), column(classes(tie.formatted(1)), 1, 2));
    assertEquals(2, classes(tie.formatted(0)).statistics().get("deadlocks"));
  }

  @Test
  void suspendedTimersBringAWarning() {
    Result result =
        classes(
            """
            resource cpu
            place H = 1, L = 1
            transition high: H -> { delay interval(1, 2) uses cpu priority 1 }
            transition low: L -> { delay interval(3, 4) uses cpu priority 2 }
            """);
    assertEquals(
        List.of("1 <= high <= 2, 3 <= low <= 4 (suspended)", "3 <= low <= 4", ""),
        column(result, 0, 2));
    assertMentions(result.warnings(), "suspended");
  }

  @Test
  void endlessGrowthIsRefusedButALargeBufferIsNot() {
    String queue =
        """
        place Backlog
        transition arrive: -> Backlog { delay exponential(1) %s }
        transition serve: Backlog -> { delay exponential(2) }
        """;
    assertMentions(
        assertThrows(LimitException.class, () -> classes(queue.formatted(""))),
        "'Backlog' can grow");
    assertEquals(
        5001, classes(queue.formatted("inhibit 5000 * Backlog")).statistics().get("markings"));
    assertEquals(
        5001, classes(queue.formatted("when Backlog != 5000")).statistics().get("markings"));
  }

  @Test
  void faultsComeWithAShortestRun() {
    String overdrawn =
        "place Stock = 5 transition sell: -> { delay interval(1, 2) update Stock = Stock - 2 }";
    assertMentions(
        assertThrows(ModelFault.class, () -> classes(overdrawn)), "run to it: sell, sell");
    String spin =
        """
        place A = 1, B
        transition start: A -> B { delay interval(1, 2) }
        transition spin: B -> B { }
        """;
    ModelFault fault = assertThrows(ModelFault.class, () -> classes(spin));
    assertMentions(fault, "'spin' would fire for ever");
    assertMentions(fault, "run to it: start");
  }

  @Test
  void densitiesAreLeftToOtherEngines() {
    TimedSystem system = Analyses.net("transition t: -> { delay uniform(0, 1) }");
    assertMentions(
        assertThrows(
            LimitException.class, () -> Analyses.solve(system, new Query.Classes(true), 10)),
        "no probabilities");
  }

  @Test
  void timersThatTieMayFireJointly() {
    TimedSystem net =
        Analyses.net(
            """
            place Open = 1
            transition a: Open -> { delay interval(0, 1) }
            transition b: Open -> { delay interval(1, 2) }
            """);
    Result result = Analyses.solve(new Joint(net), new Query.Classes(false), 10);
    assertEquals(List.of("a", "a & b"), column(result, 1, 2));
  }

  /** A net in which all timers that are due fire in one step. */
  private record Joint(
      TimedSystem net, List<String> variables, List<Timer> timers, List<Start> starts)
      implements TimedSystem {
    Joint(TimedSystem net) {
      this(net, net.variables(), net.timers(), net.starts());
    }

    @Override
    public BitSet active(State state) {
      return net.active(state);
    }

    @Override
    public BitSet progressing(State state, BitSet active) {
      return active;
    }

    @Override
    public double rate(State state, int timer) {
      return net.rate(state, timer);
    }

    @Override
    public List<Outcome> outcomes(State state, BitSet due) {
      return List.of(new Outcome(1, State.of(0), due, new BitSet()));
    }
  }
}
