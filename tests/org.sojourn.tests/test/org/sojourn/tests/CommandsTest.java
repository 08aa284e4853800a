package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.Call.sojourn;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print besides plain numbers: graphs, runs, extreme values, refusals. */
class CommandsTest {
  @TempDir private Path folder;

  /** Bucci, Piovosi, Sassoli and Vicario (2005) count 13 edges. */
  @Test
  void theExtensionPicksDotUnlessAFormatIsGiven() throws IOException {
    Path file = folder.resolve("race.dot");
    sojourn("classes", "three-way-race.sjn", "-o", file.toString()).answer();
    assertEquals(
        13, Files.readAllLines(file).stream().filter(line -> line.contains(" -> ")).count());

    sojourn("classes", "three-way-race.sjn", "-o", file.toString(), "--format", "csv").answer();
    assertEquals(
        13, Files.readAllLines(file).stream().filter(line -> line.startsWith("edges,")).count());
  }

  @Test
  void aGraphWithoutEndIsShownInPart() {
    Call call =
        sojourn("classes", "two-loops.sjn", "--stochastic", "--max-states", "5", "--format", "dot");
    assertEquals(3, call.status(), call.err());
    assertTrue(call.out().contains("(partial result)"), call.out());
    assertTrue(call.err().contains("--max-states"), call.err());
  }

  /** A round is the slowest activity, of 5 to 10, and then the restart, of 2 to 4. */
  @Test
  void eachBoundHasARunThatTakesThatLong() {
    JsonObject result =
        sojourn("bounds", "three-way-race.sjn", "--from", "t4", "--to", "t4", "--format", "json")
            .json();
    List<Double> times = List.of(7.0, 14.0);
    for (int i = 0; i < times.size(); i++) {
      JsonObject measure = result.getAsJsonArray("measures").get(i).getAsJsonObject();
      assertEquals(times.get(i), measure.get("value").getAsDouble());
      JsonArray run =
          result
              .getAsJsonObject("listings")
              .getAsJsonArray(measure.get("name").getAsString() + " run");
      assertEquals(times.get(i), timeOf(run, run.size() - 1) - timeOf(run, run.size() - 5));
    }
  }

  /** The first customer can take the server again as soon as it has left it. */
  @Test
  void starvationIsAnInfiniteWorstCase() throws IOException {
    Path plot = folder.resolve("bounds.svg");
    String table =
        sojourn("bounds", "mg233.sjn", "--from", "t20", "--to", "t21", "--plot", plot.toString())
            .answer();
    assertEquals(List.of("worst", "inf", "0"), cells(table, 2));
    assertTrue(Files.readString(plot).contains("worst = inf"));
  }

  /** n uniform delays sum to less than one more with probability 1 / (n + 1)!. */
  @Test
  void aTinyProbabilityIsPrintedWithItsDigits() {
    List<String> call = new ArrayList<>(List.of("path", "two-loops.sjn"));
    call.addAll(Collections.nCopies(19, "t1"));
    List<String> row = cells(sojourn(call.toArray(String[]::new)).answer(), 1);
    double expected = 1 / 2_432_902_008_176_640_000.0;
    assertEquals(expected, Double.parseDouble(row.get(1)), 1e-6 * expected);
  }

  /** Of the four firings of a round, only the restart leads to the first marking. */
  @Test
  void anEmbeddedAverageCountsFirings() {
    List<String> row =
        cells(
            sojourn("steady", "three-way-race.sjn", "--embedded", "--reward", "p1&&p2&&p3")
                .answer(),
            1);
    assertEquals(0.25, Double.parseDouble(row.get(1)), 1e-6);
  }

  @Test
  void aPlaceThatDriftsUpwardIsRefusedByName() {
    sojourn("steady", "faulty/unbounded.sjn").assertRefused(3, "Backlog");
  }

  @Test
  void anEngineThatDoesNotApplyNamesTheTransitionsInTheWay() {
    sojourn("steady", "gg1k.sjn", "--engine", "markov").assertRefused(3, "arrive", "serve");
  }

  private static double timeOf(JsonArray run, int firing) {
    return run.get(firing).getAsJsonObject().get("time").getAsDouble();
  }

  private static List<String> cells(String table, int line) {
    return List.of(table.lines().toList().get(line).split(" +"));
  }
}
