package org.sojourn.tests.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.compiler.Model;

class PathTest {
  private static final String TWO_LOOPS =
      """
      place p1 = 1, p2 = 1
      transition t1: p1 -> p1 { delay uniform(0, 1) }
      transition t2: p2 -> p2 { delay uniform(0, 1) }
      """;

  private static List<Estimate> path(String net, String within, List<String> firings) {
    Model model = Engines.net(net);
    BigDecimal deadline = within == null ? null : new BigDecimal(within);
    Query query = new Query.Path(firings.stream().map(model::timer).toList(), deadline);
    return Engines.estimates(Engines.solve(model, query, "forward", 1e-9));
  }

  private static void assertRelative(double exact, Estimate found) {
    assertEquals(exact, found.value(), found.error() + 1e-13 * exact);
    assertTrue(found.error() <= 1e-9 * exact);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 50})
  void overtakingHasTheVolumeOfASimplex(int times) {
    List<Estimate> found = path(TWO_LOOPS, null, Collections.nCopies(times, "t1"));
    assertRelative(1 / CombinatoricsUtils.factorialDouble(times + 1), found.get(0));
    assertEquals(0, found.get(1).value());
    assertEquals(1, found.get(2).value());
    assertRelative(times / (times + 2.0), found.get(3));
  }

  @Test
  void aDeadlineCutsThatSimplex() {
    double deadline = 1e-7;
    double exact = Math.pow(deadline, 3) / 6 - Math.pow(deadline, 4) / 8;
    assertRelative(exact, path(TWO_LOOPS, "1e-7", List.of("t1", "t1", "t1")).get(0));
  }

  @Test
  void aShortDeadlineOnExponentialStagesGivesTheErlangTail() {
    String net = "place P = 1 transition t: P -> P { delay exponential(2) }";
    List<Estimate> found = path(net, "0.01", Collections.nCopies(20, "t"));
    assertRelative(Gamma.regularizedGammaP(20, 0.02), found.get(0));
    assertEquals(Double.POSITIVE_INFINITY, found.get(2).value());
    assertRelative(10, found.get(3));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.25", "0.2999, 0"})
  void anEndAtTheDeadlineCounts(String deadline, double probability) {
    String net =
        """
        place A = 1, B, C
        transition a: A -> B { delay deterministic(0.1) }
        transition b: B -> C { delay deterministic(0.2) }
        transition rare: C -> { }
        transition usual: C -> { weight 3 }
        """;
    assertRelative(probability, path(net, deadline, List.of("a", "b", "rare")).get(0));
  }

  @Test
  void aPathOnABoundaryHasProbabilityZeroAndNoEnd() {
    String net =
        """
        place P = 1
        transition early: P -> { delay uniform(0, 1) }
        transition late: P -> { delay uniform(1, 2) }
        """;
    assertEquals(List.of(new Estimate(0, 0)), path(net, null, List.of("late")));
  }

  @Test
  void aProbabilityBeyondDoublesIsRefused() {
    String net =
        """
        place P = 1
        transition quick: P -> { delay exponential(1000) }
        transition slow: P -> { delay deterministic(1) }
        """;
    LimitException limit =
        assertThrows(LimitException.class, () -> path(net, null, List.of("slow")));
    assertTrue(limit.getMessage().contains("too small"), limit.getMessage());
  }
}
