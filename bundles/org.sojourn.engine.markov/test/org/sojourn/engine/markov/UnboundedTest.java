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
import static org.sojourn.engine.markov.Nets.times;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.compiler.Model;

class UnboundedTest {
  @Test
  void stableQueueFollowsTheGeometricLaw() {
    Result result = steady(queue(0.9, ""), "Jobs", "mean(Jobs) / throughput(serve)");
    assertEncloses(result, 9, 10);
    assertEquals(Guarantee.ESTIMATE, result.guarantee());
  }

  @Test
  void tandemFollowsJacksonsTheorem() {
    Model model =
        net(
            """
            place A, B
            transition arrive: -> A { delay exponential(1) }
            transition pass: A -> B { delay exponential(2) }
            transition leave: B -> { delay exponential(3) }
            """);
    assertEncloses(solve(model, model.steady(List.of("A", "B")), Settings.DEFAULT), 1, 0.5);
  }

  @Test
  void endlessServersSettleFarAboveTheFirstCeiling() {
    Model model =
        net(
            """
            place Jobs
            transition arrive: -> Jobs { delay exponential(40000) }
            transition serve: Jobs -> { delay exponential(Jobs) }
            """);
    assertEncloses(solve(model, model.steady(List.of("Jobs")), Settings.DEFAULT), 40000);
  }

  @Test
  void batchesLargerThanTheFirstCeilingFollowTheBatchFormula() {
    Model model =
        net(
            """
            place Jobs
            transition arrive: -> 50 * Jobs { delay exponential(0.01) }
            transition serve: Jobs -> { delay exponential(1) }
            """);
    assertEncloses(solve(model, model.steady(List.of("Jobs")), Settings.DEFAULT), 51 / 2.0);
  }

  @Test
  void crashFarOutIsNotCutAway() {
    // However rare a long queue is, it comes some day.
    Model model =
        net(
            """
            place Jobs, Up = 1
            transition arrive: Up -> Up + Jobs { delay exponential(0.5) }
            transition serve: Jobs -> { delay exponential(1) }
            transition crash: Up -> { when Jobs >= 300 }
            """);
    assertEncloses(steady(model, "Up"), 0);
  }

  @Test
  void rewardFarOutIsNotCutAway() {
    assertEncloses(steady(queue(0.5, ""), "2^100 * (Jobs >= 100)"), 1);
  }

  @Test
  void overloadedPlaceIsRefusedByName() {
    assertSays(
        assertThrows(LimitException.class, () -> steady(queue(2, ""), "Jobs")), "'Jobs' grows");
  }

  @Test
  void overloadThatBeginsFarOutIsRefusedToo() {
    Model model =
        net(
            """
            place Jobs
            transition arrive: -> Jobs { delay exponential(1) }
            transition serve: Jobs -> { delay exponential(if(Jobs < 200, 2, 0.5)) }
            """);
    assertSays(assertThrows(LimitException.class, () -> steady(model, "Jobs")), "'Jobs' grows");
  }

  @Test
  void busyPeriodHasTheMeanOfTheQueueingFormula() {
    Model model =
        net(
            """
            place Jobs = 1
            transition arrive: -> Jobs { delay exponential(0.75) }
            transition serve: Jobs -> { delay exponential(1) }
            """);
    assertEncloses(meanTime(model, "Jobs == 0"), 4);
  }

  @Test
  void counterFollowsThePoissonLawOverTime() {
    Model model = net("place N transition tick: -> N { delay exponential(3) }");
    assertEncloses(
        solve(model, model.transientAt(List.of("N", "N * N"), times(20), null, false), TIGHT),
        60,
        3660);
    Result even =
        solve(model, model.transientAt(List.of("N % 2 == 0"), times(0.1, 20), null, false), TIGHT);
    assertEncloses(even, (1 + Math.exp(-0.6)) / 2, 0.5);
    assertEquals(Guarantee.BOUND, even.guarantee());
  }
}
