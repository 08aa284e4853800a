package org.sojourn.engine.restricted;

import static org.sojourn.engine.restricted.Subject.assertEnclose;

import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;

class CourseTest {
  private static final String ONCE = "place A = 1 transition t: A -> { delay %s }";

  @Test
  void stateAtATimeIsTheOneAfterItsFirings() {
    Subject clock =
        Subject.of("place On transition flip: -> { delay deterministic(0.1) update On = 1 - On }");
    assertEnclose(clock.course("On", null, false, 0.3, 0, 0.29, 0.4), 1, 0, 0, 0);
    assertEnclose(clock.course("On", null, true, 0.35), 0.15);
  }

  @Test
  void singleDelayHasItsOwnSurvivalFunction() {
    Subject mixed = Subject.of(ONCE, "density { at 0: 0.25 at 1: 0.25 on [2, 4]: 0.25 }");
    assertEnclose(mixed.course("A", null, false, 0, 1, 3, 9), 0.75, 0.5, 0.25, 0);
    assertEnclose(
        Subject.of(ONCE, "erlang(200, 1)").course("A", null, false, 190),
        Gamma.regularizedGammaQ(200, 190));
    assertEnclose(
        Subject.of(ONCE, "shape { on [0, 1]: (1 - x)^40 }").course("A", null, false, 0.05),
        Math.pow(0.95, 41));
  }

  @Test
  void spikeAtTheStartOfAWidePieceIsNotMissed() {
    Subject spiky = Subject.of(ONCE, "density { on [0, 1]: 0.5 + 500 * exp(-1000 * x) }");
    assertEnclose(spiky.course("A", null, false, 0.5), 0.25);
  }

  @Test
  void renewalsOfAUniformDelayFollowTheRenewalFunction() {
    Subject counter = Subject.of("place N transition t: -> N { delay uniform(0, 1) }");
    assertEnclose(
        counter.course("N", null, false, 0.7, 1.5),
        Math.expm1(0.7),
        Math.expm1(1.5) - 0.5 * Math.exp(0.5));
  }

  @Test
  void stopFreezesARunWhoseTimerIsStillRunning() {
    Subject net =
        Subject.of(
            """
            place Window = 1, Hits
            transition close: Window -> { delay deterministic(2) }
            transition hit: -> Hits { delay exponential(1) when Window }
            """);
    assertEnclose(net.course("Window", "Hits == 2", false, 1, 5), 1, 1 - 3 * Math.exp(-2));
  }
}
