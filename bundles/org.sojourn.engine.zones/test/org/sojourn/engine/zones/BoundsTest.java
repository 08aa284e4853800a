package org.sojourn.engine.zones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.engine.zones.Analyses.assertMentions;
import static org.sojourn.engine.zones.Analyses.bounds;
import static org.sojourn.engine.zones.Analyses.column;
import static org.sojourn.engine.zones.Analyses.values;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Result;

/** Least and greatest times, worked out by hand or by response-time analysis. */
class BoundsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Periodic tasks on one processor, in the order of their priorities. */
  private static String tasks(int[] periods, int[] shortest, int[] longest) {
    StringBuilder net = new StringBuilder("resource cpu\n");
    for (int i = 0; i < periods.length; i++) {
      net.append(
          """
          place Ready# = 1
          transition release#: -> Ready# { delay deterministic(%s) }
          transition end#: Ready# -> { delay interval(%s, %s) uses cpu priority # precedence 1 }
          """
              .formatted(periods[i], shortest[i], longest[i])
              .replace("#", String.valueOf(i)));
    }
    return net.toString();
  }

  @Test
  void forkAndJoinWithItsRuns() {
    Result result =
        bounds(
            """
            place S = 1, A, B, C, D
            transition fork: S -> A + B { delay deterministic(1) }
            transition a: A -> C { delay interval(0.1, 5) }
            transition b: B -> D { delay uniform(2, 3) }
            transition join: C + D -> { delay deterministic(0.2) }
            """,
            "fork",
            "join");
    assertEquals(List.of(2.2, 5.2), values(result));
    assertEquals("3.2", column(result, 0, 0).get(3));
    assertEquals(List.of("fork", "b", "a", "join"), column(result, 1, 1));
    assertEquals(List.of("6", "6.2"), column(result, 1, 0).subList(2, 4));
  }

  @Test
  void aCycleThatAnotherTimerEndsIsFinite() {
    String loops =
        "transition a: -> { delay interval(0, 1) } transition b: -> { delay interval(2, 7) }";
    assertEquals(List.of(0.0, 7.0), values(bounds(loops, "a", "b")));
    assertEquals(List.of(2.0, 7.0), values(bounds(loops, "b", "b")));
  }

  @Test
  void anInfiniteWorstCaseSaysWhy() {
    String net =
        """
        place A = 1, B
        transition from: A -> B { }
        transition to: B -> { delay %s }
        transition other: B -> %s { delay interval(1, 2) }
        """;
    Result cycle = bounds(net.formatted("interval(1, 3)", "B"), "from", "to");
    assertEquals(List.of(1.0, INFINITY), values(cycle));
    assertMentions(cycle.warnings(), "'other' can go on firing");
    assertMentions(
        bounds(net.formatted("interval(1, 3)", ""), "from", "to").warnings(), "deadlock");
    Result never = bounds(net.formatted("interval(3, 4)", "B"), "from", "to");
    assertEquals(List.of(INFINITY, INFINITY), values(never));
    assertMentions(never.warnings(), "'to' never fires after 'from'");
    assertMentions(
        assertThrows(
            LimitException.class, () -> bounds(net.formatted("interval(3, 4)", "B"), "to", "from")),
        "'to' never fires");
    Result waiting = bounds("transition t: -> { delay exponential(1) }", "t", "t");
    assertEquals(List.of(0.0, INFINITY), values(waiting));
    assertMentions(waiting.warnings(), "'t' has no upper bound");
  }

  @Test
  void noDelayFallsInAGapOfTheSupport() {
    String net =
        """
        place S = 1, A, Open
        transition from: S -> A + Open { }
        transition work: A -> { delay density { at 1: 0.5  on [5, 6]: 0.5 } }
        transition wait: Open -> { delay deterministic(3) }
        """;
    assertEquals(List.of(2.0, INFINITY), values(bounds(net, "work", "wait")));
  }

  @Test
  void aBoundThatPrecedenceExcludesIsApproached() {
    Result result =
        bounds(
            """
            place A = 1, Retry
            transition work: A -> Retry { delay interval(1, 4) }
            transition abort: A -> { delay deterministic(3) precedence 1 }
            transition clock: -> { delay deterministic(5) }
            """,
            "work",
            "clock");
    assertEquals(List.of(2.0, 4.0), values(result));
    assertEquals(List.of("2.999", "5"), column(result, 0, 0));
    assertMentions(result.warnings(), "arbitrarily close to the best case");
  }

  @Property(tries = 12, seed = "1")
  void worstResponsesSolveTheRecurrenceOfJosephAndPandya(
      @ForAll @IntRange(min = 1, max = 3) int first,
      @ForAll @IntRange(min = 1, max = 4) int second,
      @ForAll @IntRange(min = 1, max = 9) int third) {
    int[] periods = {8, 12, 36};
    int[] longest = {first, second, third};
    int response = third;
    for (int before = 0; before != response; ) {
      before = response;
      response = third + (before + 7) / 8 * first + (before + 11) / 12 * second;
    }
    Result result = bounds(tasks(periods, new int[] {1, 1, 1}, longest), "release2", "end2");
    assertEquals(new Estimate(response, 0), result.measures().get(1).estimates().get(0));
  }
}
