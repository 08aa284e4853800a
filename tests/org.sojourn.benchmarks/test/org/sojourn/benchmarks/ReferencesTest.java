package org.sojourn.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ReferencesTest {
  @Test
  void theWorkflowsFormulaAgreesWithSirio() {
    Map<Integer, Double> values = References.workflow(new Grid("8", "1")).values();
    assertEquals(0.07295046823868735, values.get(3), 1e-10);
    assertEquals(0.46820548599030265, values.get(4), 1e-10);
    assertEquals(0.9969808363488782, values.get(8), 1e-10);
  }

  @Test
  void theLatticeAgreesWithAMonteCarloSimulation() {
    Reference queue = References.queue(new Grid("10", "1"));
    assertEquals(0.94061305, queue.values().get(5), 2.5e-4);
    assertEquals(0.9920331, queue.values().get(10), 2.5e-4);
    assertTrue(queue.uncertainty() < 1e-5, () -> "uncertain by " + queue.uncertainty());
  }

  @Test
  void sirioWithItsFilterOnMarkingsAgreesWithTheLattice() {
    Grid times = new Grid("3", "1");
    Run run = SirioRuns.forward(SirioNets.queue(), times, "Jobs", "1e-9");
    assertEquals(0, References.queue(times).distance(run), 1e-5);
  }

  @Test
  void theCountOfKanbansMarkingsAgreesWithCiardoAndTilgner() {
    assertEquals(4600, References.kanbanMarkings(2));
    assertEquals(2_546_432, References.kanbanMarkings(5));
  }

  @Test
  void eachStatedErrorMustHoldForItsOwnValue() {
    Reference reference = new Reference("made up", 0.125, Map.of(0, 1.0, 2, 3.0));
    double[] values = {1, 99, 3.5};
    assertEquals(0.5, reference.distance(new Run(1, values, new double[0])));
    assertTrue(reference.confirmsErrorsOf(new Run(1, values, new double[] {0, 0, 0.375})));
    assertFalse(reference.confirmsErrorsOf(new Run(1, values, new double[] {9, 9, 0.25})));
  }
}
