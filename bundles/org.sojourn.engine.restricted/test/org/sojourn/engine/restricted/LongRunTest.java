package org.sojourn.engine.restricted;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.engine.restricted.Subject.assertEnclose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.LimitException;

class LongRunTest {
  private static final String QUEUE =
      """
      place Jobs
      transition arrive: -> Jobs { delay exponential(%s) %s }
      transition serve: Jobs -> { delay %s }
      """;

  /** A watchdog that is reset by signs of life, which come at rate 1. */
  private static final String WATCHDOG =
      """
      place Alive = 1, Alarm
      transition sign: Alive -> Alive { delay exponential(1) reset bark }
      transition bark: Alive -> Alarm { delay deterministic(%s) }
      transition calm: Alarm -> Alive { delay uniform(1, 3) }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deterministic(1)                             | 1      | 1
          uniform(0, 6)                                | 3      | 12
          uniform(1000000, 1000006)                    | 1000003 | 1000006000012
          erlang(25, 5)                                | 5      | 26
          triangular(0, 3, 6)                          | 3      | 10.5
          density { at 0: 0.5 at 2: 0.25 at 6: 0.25 }  | 2      | 10
          density { at 0: 0.5 on [1, inf]: 0.5 * exp(1 - x) } | 1 | 2.5
          shape { on [0, 1]: (1 - x)^40 * x^40 }       | 0.5    | 0.25301204819277108
          shape { on [0, inf]: exp(-x) - exp(-1.000000000000000000001 * x) } | 2 | 6
          """)
  void queueFollowsPollaczekAndKhinchine(String delay, double mean, double meanSquare) {
    double rate = 0.5 / mean;
    double jobs = 0.5 + rate * rate * meanSquare;
    assertEnclose(
        Subject.of(QUEUE, rate, "inhibit 150 * Jobs", delay).steady("Jobs", "throughput(serve)"),
        jobs,
        rate);
  }

  @Test
  void queueWithoutABoundIsTruncated() {
    assertEnclose(Subject.of(QUEUE, 0.8, "", "deterministic(1)").steady("Jobs"), 2.4);
  }

  @Test
  void longOverloadedQueueServesAtFullSpeed() {
    Subject queue = Subject.of(QUEUE, 1.5, "inhibit 2000 * Jobs", "deterministic(1)");
    assertEnclose(queue.steady("Jobs == 2000", "throughput(serve)"), 1 / 3.0, 1);
  }

  @Test
  void densityThatGrowsHasTheMeanOfItsIntegral() {
    Subject once =
        Subject.of("place A = 1 transition t: A -> { delay shape { on [0, 2]: exp(9 * x) } }");
    assertEnclose(once.meanTime("A == 0"), -2 / Math.expm1(-18) - 1 / 9.0);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "3", "150"})
  void waitForAGapFollowsTheFormulaForPoissonGaps(double gap) {
    assertEnclose(Subject.of(WATCHDOG, gap).meanTime("Alarm"), Math.expm1(gap));
  }

  @Test
  void averagesFollowTheRenewalRewardTheorem() {
    // A cycle has e^2 - 1 signs on average and lasts as long, then a bark and a calm.
    double signs = Math.expm1(2);
    assertEnclose(Subject.of(WATCHDOG, 2).steady("Alarm"), 2 / (signs + 2));
    assertEnclose(
        Subject.of(WATCHDOG, 2).embedded("Alarm", "throughput(sign)"),
        1 / (signs + 2),
        signs / (signs + 2));
  }

  @Test
  void fastCycleUnderATimerFollowsTheTwoStateFormula() {
    Subject net =
        Subject.of(
            """
            place Down
            transition fail: -> Down { delay exponential(1000) inhibit Down }
            transition fix: Down -> { delay exponential(3000) }
            transition renew: -> { delay deterministic(2) update Down = 0 }
            """);
    assertEnclose(net.steady("Down"), 0.25 - 0.25 / 8000);
  }

  @Test
  void timerRunsOnThroughImmediateFirings() {
    Subject net =
        Subject.of(
            """
            place Seen, Caught
            transition arrive: -> Seen { delay exponential(2) }
            transition keep: Seen -> Caught { inhibit 60 * Caught }
            transition drop: Seen -> { }
            transition empty: -> { delay deterministic(3) update Caught = 0 }
            """);
    assertEnclose(net.steady("Caught", "throughput(empty)"), 1.5, 1 / 3.0);
  }

  @Test
  void raceDecidesBetweenClosedClasses() {
    Subject net =
        Subject.of(
            """
            place A = 1, Won, Lost, Rest
            transition win: A -> Won { delay deterministic(1) }
            transition lose: A -> Lost { delay exponential(1) }
            transition tire: Won -> Rest { delay deterministic(1) }
            transition wake: Rest -> Won { delay deterministic(3) }
            """);
    assertEnclose(net.steady("Won", "Lost"), Math.exp(-1) / 4, -Math.expm1(-1));
  }

  @Test
  void concurrentAndSuspendedTimersAreRefusedByName() {
    Subject net =
        Subject.of(
            """
            resource cpu
            place A = 1, B, C
            transition go: A -> B { delay exponential(1) }
            transition turn: A -> C { delay exponential(1) }
            transition one: B -> A { delay uniform(0, 1) }
            transition two: B -> A { delay uniform(0, 2) }
            transition high: C -> A { delay exponential(1) uses cpu priority 1 }
            transition low: C -> A { delay deterministic(1) uses cpu priority 2 }
            """);
    String message = assertThrows(LimitException.class, () -> net.steady("A")).getMessage();
    assertTrue(message.contains("'one' and 'two' have general"), message);
    assertTrue(message.contains("'low' can be suspended"), message);
  }
}
