package org.sojourn.engine.markov;

import static org.sojourn.engine.markov.Nets.TIGHT;
import static org.sojourn.engine.markov.Nets.assertEncloses;
import static org.sojourn.engine.markov.Nets.net;
import static org.sojourn.engine.markov.Nets.solve;
import static org.sojourn.engine.markov.Nets.times;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Settings;
import org.sojourn.compiler.Model;

class TransientTest {
  private static final Model REPAIRABLE =
      net(
          """
          place Up = 1, Down
          transition fail: Up -> Down { delay exponential(1) }
          transition fix: Down -> Up { delay exponential(3) }
          """);

  @Test
  void unavailabilityAndItsIntegralFollowTheTwoStateFormula() {
    double[] at = {2, 0, 1e-9, 0.3, 1e15};
    List<String> down = List.of("Down");
    assertEncloses(
        solve(REPAIRABLE, REPAIRABLE.transientAt(down, times(at), null, false), TIGHT),
        Arrays.stream(at).map(t -> -Math.expm1(-4 * t) / 4).toArray());
    assertEncloses(
        solve(REPAIRABLE, REPAIRABLE.transientAt(down, times(at), null, true), TIGHT),
        Arrays.stream(at).map(t -> t / 4 + Math.expm1(-4 * t) / 16).toArray());
  }

  @Test
  void stoppingAtTheFirstFailureGivesTheExponentialLaw() {
    assertEncloses(
        solve(REPAIRABLE, REPAIRABLE.transientAt(List.of("Up"), times(2), "Down", false), TIGHT),
        Math.exp(-2));
  }

  @Test
  void stopHoldsAStateThatWouldTakeNoTime() {
    Model model =
        net(
            """
            place A = 1, B
            transition go: A -> B { delay exponential(1) }
            transition back: B -> A { }
            """);
    assertEncloses(
        solve(model, model.transientAt(List.of("B"), times(1), "B", false), TIGHT),
        -Math.expm1(-1));
  }

  @Test
  void slowRaceBesideAFastCycleKeepsItsOwnLaw() {
    Model model =
        net(
            """
            place A = 1, B, Live = 1, Won, Lost
            transition ab: A -> B { delay exponential(1e6) }
            transition ba: B -> A { delay exponential(2e6) }
            transition win: Live -> Won { delay exponential(1e-6) }
            transition lose: Live -> Lost { delay exponential(3e-6) }
            """);
    Settings usual = Settings.DEFAULT;
    List<String> won = List.of("Won");
    assertEncloses(
        solve(model, model.transientAt(won, times(0.1, 5e5), null, false), usual),
        -Math.expm1(-4e-7) / 4,
        -Math.expm1(-2) / 4);
    assertEncloses(
        solve(model, model.transientAt(won, times(5e5), null, true), usual),
        (5e5 + Math.expm1(-2) / 4e-6) / 4);
  }
}
