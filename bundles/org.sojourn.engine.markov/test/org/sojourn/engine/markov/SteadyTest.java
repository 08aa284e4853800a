package org.sojourn.engine.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.engine.markov.Nets.TIGHT;
import static org.sojourn.engine.markov.Nets.assertEncloses;
import static org.sojourn.engine.markov.Nets.assertSays;
import static org.sojourn.engine.markov.Nets.meanTime;
import static org.sojourn.engine.markov.Nets.net;
import static org.sojourn.engine.markov.Nets.queue;
import static org.sojourn.engine.markov.Nets.solve;
import static org.sojourn.engine.markov.Nets.steady;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.compiler.Model;

class SteadyTest {
  /** Each round takes time 1/2, and is retried at once with probability 3/4. */
  private static final String RETRIES =
      """
      place Idle, Try = 1, Again
      transition start: Idle -> Try { delay exponential(2) }
      transition fail: Try -> Again { weight 3 }
      transition retry: Again -> Try { }
      transition pass: Try -> Idle { }
      """;

  @ParameterizedTest
  @CsvSource({"0.5, 5", "0.9, 40", "2, 3000", "0.01, 3000"})
  void finiteQueueFollowsTheGeometricLaw(double load, int room) {
    double ratio = Math.min(load, 1 / load);
    double tail = Math.pow(ratio, room + 1);
    double mean = ratio / (1 - ratio) - (room + 1) * tail / (1 - tail);
    Result result = steady(queue(load, "inhibit " + room + " * Jobs"), "Jobs");
    assertEncloses(result, load < 1 ? mean : room - mean);
    assertEquals(Guarantee.BOUND, result.guarantee());
    assertEquals(room + 1, result.statistics().get("markings"));
  }

  @Test
  void wideChainFollowsBuzensAlgorithmOnAnyNumberOfThreads() {
    int jobs = 18;
    double[] constants = new double[jobs + 1];
    constants[0] = 1;
    for (int station = 1; station <= 6; station++) {
      for (int n = 1; n <= jobs; n++) {
        constants[n] += constants[n - 1] / station;
      }
    }
    double busy = constants[jobs - 1] / constants[jobs];
    Model ring = Nets.ring(6, jobs);
    Query query = ring.steady(List.of("S0 > 0", "throughput(t3)"));
    Result alone = solve(ring, query, new Settings("auto", 1e-9, null, null, 1, 1));
    Result together = solve(ring, query, new Settings("auto", 1e-9, null, null, 1, 3));
    assertEncloses(together, busy, busy);
    assertEquals(alone.measures(), together.measures());
  }

  @Test
  void loopOfImmediatesHasAGeometricNumberOfFirings() {
    Result result = steady(net(RETRIES), "throughput(fail)", "throughput(pass)", "Try", "-Idle");
    assertEncloses(result, 6, 2, 0, -1);
    assertEquals(1, result.statistics().get("markings"));
  }

  @Test
  void embeddedAveragesCountEveryFiring() {
    // A round has one start, three each of fail and retry, and one pass.
    Model model = net(RETRIES);
    Query.Steady query = model.steady(List.of("Try", "Idle", "throughput(fail)"));
    assertEncloses(
        solve(model, new Query.Steady(query.measures(), true), TIGHT), 4 / 8.0, 1 / 8.0, 3 / 8.0);
  }

  @Test
  void closedClassesAreWeightedByTheOddsOfEnteringThem() {
    Model model =
        net(
            """
            place First = 1, Wait, Dead, On, Off
            transition doomed: First -> Dead { }
            transition go: First -> Wait { }
            transition die: Wait -> Dead { delay exponential(1) }
            transition live: Wait -> On { delay exponential(3) }
            transition off: On -> Off { delay exponential(1) }
            transition on: Off -> On { delay exponential(4) }
            """);
    assertEncloses(steady(model, "Dead", "On", "Wait"), 5 / 8.0, 3 / 8.0 * 0.8, 0);
    Query embedded = new Query.Steady(model.steady(List.of("Dead", "On")).measures(), true);
    assertEncloses(solve(model, embedded, TIGHT), 5 / 8.0, 3 / 16.0);
  }

  @Test
  void ratesEighteenOrdersApartKeepTheBalanceOfFlows() {
    Model model =
        net(
            """
            place A = 1, B, C, D
            transition ab: A -> B { delay exponential(1e9) }
            transition ba: B -> A { delay exponential(1e9) }
            transition bc: B -> C { delay exponential(1e-9) }
            transition cb: C -> B { delay exponential(3e-9) }
            transition cd: C -> D { delay exponential(1e9) }
            transition dc: D -> C { delay exponential(1e9) }
            """);
    assertEncloses(steady(model, "A", "D", "mean(C) / throughput(cb)"), 3 / 8.0, 1 / 8.0, 1 / 3e-9);
  }

  @Test
  void wideAndStiffChainKeepsTheLawsOfItsIndependentParts() {
    StringBuilder text = new StringBuilder();
    for (int part = 0; part < 9; part++) {
      text.append(
          """
          place U# = 2, D#
          transition fail#: U# -> D# { delay exponential(%s * 10^(5 - 1.5 * #)) }
          transition fix#: D# -> U# { delay exponential(10^(5 - 1.5 * #)) }
          """
              .formatted(part == 2 ? 1e-7 : 0.5)
              .replace("#", String.valueOf(part)));
    }
    Model model = net(text.toString());
    assertEncloses(steady(model, "D0", "D8"), 4 / 7.0, 4 / 7.0);
    // Two failures in a row take (2 fail + fix) / fail^2.
    assertEncloses(meanTime(model, "D2 == 2"), (2e-5 + 100) / 1e-10);
  }

  @Test
  void suspendedTimerStandsStill() {
    // Work is served only while no urgent job is there: the share 1/2 of the time, in the long run.
    Model model =
        net(
            """
            resource cpu
            place Calm = 1, Urgent, Work = 1
            transition alarm: Calm -> Urgent { delay exponential(1) }
            transition handle: Urgent -> Calm { delay exponential(1) uses cpu priority 1 }
            transition work: Work -> Work { delay exponential(6) uses cpu priority 2 }
            """);
    assertEncloses(steady(model, "throughput(work)"), 3);
  }

  @Test
  void meanTimeToARareOverflowFollowsTheBirthDeathFormula() {
    // From n to n + 1 it takes 2^(n + 2) - 2.
    assertEncloses(meanTime(queue(0.5, ""), "Jobs == 200"), Math.pow(2, 202) - 404);
  }

  @Test
  void goalCountsInAStateThatTakesNoTime() {
    // With probability 1/4 a round passes at once, and then another must be waited for.
    assertEncloses(meanTime(net(RETRIES), "Again"), 0.5 / 3);
    assertEncloses(meanTime(net(RETRIES), "Try"), 0);
  }

  @Test
  void goalThatMayBeMissedHasAnInfiniteMeanTime() {
    Model model =
        net(
            """
            place A = 1, Goal, Lost
            transition win: A -> Goal { delay exponential(1) }
            transition lose: A -> Lost { delay exponential(1e-30) }
            """);
    assertSays(assertThrows(LimitException.class, () -> meanTime(model, "Goal")), "infinite");
  }

  @Test
  void divisionByAZeroAverageIsRefused() {
    Model model = queue(0.5, "inhibit 2 * Jobs");
    assertSays(
        assertThrows(LimitException.class, () -> steady(model, "1 / mean(Jobs > 2)")), "zero");
  }
}
