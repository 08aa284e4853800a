package org.sojourn.tests.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;

class StochasticClassesTest {
  private static Result classes(String net, Integer limit) {
    Settings settings = new Settings("auto", null, null, limit, 1, 0);
    return Engines.solve(Engines.net(net), new Query.Classes(true), settings);
  }

  private static List<List<String>> rows(Result result, int listing) {
    return result.details().listings().get(listing).rows();
  }

  /** The figures are those of Bucci, Piovosi, Sassoli and Vicario (2005), equations 24 to 33. */
  @Test
  void theThreeWayRaceHasTheClassesOfThePaper() {
    Result result =
        classes(
            """
            place p1 = 1, p2 = 1, p3 = 1, p4, p5, p6
            transition t1: p1 -> p4 { delay uniform(5, 10) }
            transition t2: p2 -> p5 { delay uniform(2, 8) }
            transition t3: p3 -> p6 { delay uniform(3, 9) }
            transition t4: p4 + p5 + p6 -> p1 + p2 + p3 { delay uniform(2, 4) }
            """,
            null);
    assertEquals(11, result.statistics().get("classes"));
    assertEquals(Map.of("boundedRegeneration", true), result.details().facts());
    List<String> first = rows(result, 0).get(0);
    assertEquals("5 <= t1 <= 10, 2 <= t2 <= 8, 3 <= t3 <= 9", first.get(2));
    assertEquals(1.0 / 180, Double.parseDouble(first.get(3)), 1e-9);
    List<String> edge = rows(result, 1).get(2);
    assertEquals("t3", edge.get(2));
    assertEquals(29.0 / 90, Double.parseDouble(edge.get(3)), 1e-9);
    List<String> next = rows(result, 0).get(Integer.parseInt(edge.get(1)));
    assertEquals("0 <= t1 <= 7, 0 <= t2 <= 5, -7 <= t2 - t1 <= 3", next.get(2));
    // (7 - t1) / 58 where t1 is at least 2 and at least 2 more than t2.
    assertTrue(
        next.get(3).contains("0.086206897 - 0.017241379 * (t1 - 2) on 2 <= t1 <= 7"), next.get(3));
  }

  @Test
  void aGraphWithoutEndIsShownInPartAndSaidNotToBeSurelyFinite() {
    String net =
        """
        place p1 = 1, p2 = 1
        transition t1: p1 -> p1 { delay uniform(0, 1) }
        transition t2: p2 -> p2 { delay uniform(0, 1) }
        """;
    LimitException limit = assertThrows(LimitException.class, () -> classes(net, 10));
    assertTrue(limit.getMessage().contains("not sure to be finite"), limit.getMessage());
    // Equation 34 of the paper, after one firing.
    assertEquals("2 - 2 * t2", rows(limit.partial(), 0).get(1).get(3));
  }

  @Test
  void massPointsTiesAndExponentialTimersShareOutTheProbability() {
    Result result =
        classes(
            """
            place P = 1, A, B, C
            transition a: P -> A { delay density { at 1: 0.5 on [2, 3]: 0.5 } }
            transition b: P -> B { delay deterministic(1) }
            transition c: P -> C { delay exponential(1) }
            """,
            null);
    Map<String, Double> probabilities = new HashMap<>();
    rows(result, 1).forEach(edge -> probabilities.put(edge.get(2), Double.valueOf(edge.get(3))));
    assertEquals(0.25 / Math.E, probabilities.get("a"), 1e-9);
    assertEquals(0.75 / Math.E, probabilities.get("b"), 1e-9);
    assertEquals(1 - 1 / Math.E, probabilities.get("c"), 1e-9);
    assertEquals(3, result.statistics().get("deadlocks"));
  }
}
