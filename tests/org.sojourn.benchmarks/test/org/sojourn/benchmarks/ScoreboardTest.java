package org.sojourn.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
  private static final Measurement STOPPED = new Measurement(null, List.of(), 120);

  @Test
  void warmIsTheMedianOfTheLaterHalf() {
    assertEquals(2, runs(50, 40.0, 30.0, 20.0, 2.0, 9.0, 1.0).warm().seconds());
  }

  @Test
  void ratiosAreRoundedDown() {
    assertEquals("ratio 20.0 99.9", ratios(runs(1, 0.1), runs(20, 9.9999)));
  }

  @Test
  void aStoppedRunOfSirioGivesALowerBound() {
    assertEquals("ratio more than 60.0 more than 240", ratios(runs(2, 0.5), STOPPED));
  }

  @Test
  void aStoppedRunOfSojournGivesNoRatio() {
    assertEquals("ratio unknown unknown", ratios(STOPPED, runs(2, 0.5)));
  }

  private static Measurement runs(double first, Double... later) {
    return new Measurement(new Run(first, new double[0], new double[0]), List.of(later), 120);
  }

  private static String ratios(Measurement sojourn, Measurement sirio) {
    return Scoreboard.ratios(sojourn, sirio).strip().replaceAll(" +", " ");
  }
}
