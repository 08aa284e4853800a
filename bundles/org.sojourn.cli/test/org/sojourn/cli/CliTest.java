package org.sojourn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;

/** The command line over an engine that does as each test tells it. */
class CliTest {
  private static final String NET =
      "net N { const n = 1  place A = n  transition t: A -> { delay uniform(0, 1) } }";
  private static final Result RESULT =
      new Result(
          "fake",
          "",
          Guarantee.BOUND,
          0,
          List.of(),
          List.of(new Series("A", List.of(new Estimate(0.5, 0.125)))),
          Map.of(),
          List.of());
  private static final String CSV = "measure,value,error\nA,0.5,0.125\n";

  @TempDir private Path folder;
  private final List<Task> tasks = new ArrayList<>();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private OutputStream out = new ByteArrayOutputStream();
  private UnaryOperator<Result> solving = result -> result;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(folder.resolve("net.sjn"), NET);
  }

  @Test
  void optionsReachTheEngine() {
    assertEquals(
        0,
        run(
            "transient ~/net.sjn --at 2,0.1 --reward -A --reward A --stop A>3 --cumulative --set n=7"
                + " --engine fake --error 1e-3 --timeout 1.5 --max-states 9 --seed -4 --threads 3"));

    Task task = tasks.get(0);
    Query.Transient query = (Query.Transient) task.query();
    assertEquals(new Settings("fake", 1e-3, Duration.ofMillis(1500), 9, -4, 3), task.settings());
    assertEquals(List.of(new BigDecimal("2"), new BigDecimal("0.1")), query.times());
    assertEquals("-A", query.rewards().get(0).name());
    assertEquals(
        7, query.rewards().get(1).function().valueIn(task.system().starts().get(0).state()));
    assertTrue(query.cumulative() && query.stop() != null);
  }

  @Test
  void eachCommandPutsItsOwnQuery() {
    assertEquals(0, run("path ~/net.sjn t --within 0.5 t --error 0.25"));
    assertEquals(0, run("classes ~/net.sjn --stochastic"));
    assertEquals(0, run("bounds ~/net.sjn --from t --to t"));
    assertEquals(0, run("steady ~/net.sjn --embedded"));
    assertEquals(0, run("mean-time ~/net.sjn --goal A==1"));

    assertEquals(new Query.Path(List.of(0, 0), new BigDecimal("0.5")), tasks.get(0).query());
    assertEquals(0.25, tasks.get(0).settings().error());
    assertEquals(new Query.Classes(true), tasks.get(1).query());
    assertEquals(new Query.Bounds(0, 0), tasks.get(2).query());
    assertTrue(((Query.Steady) tasks.get(3).query()).embedded());
    Task last = tasks.get(4);
    assertEquals(
        1, ((Query.MeanTime) last.query()).goal().valueIn(last.system().starts().get(0).state()));
  }

  @Test
  void whatIsNotGivenIsLeftToTheEngine() {
    assertEquals(0, run("steady ~/net.sjn"));
    assertEquals(Settings.DEFAULT, tasks.get(0).settings());
  }

  @Test
  void aPartialResultIsPrintedWithStatus3() {
    solving =
        result -> {
          throw new LimitException("the time ran out", result);
        };
    assertEquals(3, run("steady ~/net.sjn --format csv"));
    assertEquals(CSV, out.toString());
    assertSays("fake: the time ran out");
  }

  @Test
  void warningsGoOnceToStandardErrorAndIntoTheResult() throws IOException {
    Files.writeString(
        folder.resolve("net.sjn"), NET.replace("uniform(0, 1)", "density { on [0, 1]: 2 }"));
    solving = result -> result.withWarnings(List.of("from the engine"));
    assertEquals(0, run("steady ~/net.sjn --format json"));

    List<String> lines = err.toString(UTF_8).lines().toList();
    assertEquals(2, lines.size());
    assertTrue(lines.get(0).matches(".*net.sjn:1:\\d+: warning: .*"), lines.get(0));
    assertEquals("sojourn: warning: from the engine", lines.get(1));
    assertTrue(out.toString().contains(lines.get(0) + "\", \"from the engine\"]"), out.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyDebugShowsAStackTrace(boolean debug) {
    solving =
        result -> {
          throw new IllegalStateException("a bug");
        };
    assertEquals(3, run("steady ~/net.sjn" + (debug ? " --debug" : "")));
    assertSays("internal error: java.lang.IllegalStateException: a bug");
    assertEquals(debug, err.toString(UTF_8).contains("\tat "));
  }

  @Test
  void theResultAndItsPlotGoToFiles() throws IOException {
    assertEquals(0, run("steady ~/net.sjn --format csv -o ~/r.csv --plot ~/r.SVG"));
    assertEquals("", out.toString());
    assertEquals(CSV, Files.readString(folder.resolve("r.csv")));
    assertTrue(Files.readString(folder.resolve("r.SVG")).contains("<svg"));
  }

  @Test
  void aFailedRunLeavesFilesAsTheyWere() throws IOException {
    Files.writeString(folder.resolve("r.csv"), "earlier");
    assertEquals(1, run("steady ~/missing.sjn -o ~/r.csv --plot ~/r.png"));
    assertEquals("earlier", Files.readString(folder.resolve("r.csv")));
    assertFalse(Files.exists(folder.resolve("r.png")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stedy ~/net.sjn                              | there is no command 'stedy'
          steady                                       | FILE
          steady ~/net.sjn --until 3                   | --until
          steady ~/net.sjn --eror 0.1                  | Unknown option
          steady ~/net.sjn --error 2                   | --error: must lie between 0 and 1
          steady ~/net.sjn --format xml                | --format: 'xml' is not one of
          steady ~/net.sjn --set m=2                   | 'm'
          steady ~/net.sjn --reward B                  | 'B'
          steady ~/net.sjn -o ~/nowhere/r.csv          | its folder does not exist
          steady ~/net.sjn -o ~/                       | -o: cannot write
          steady ~/net.sjn -o ~/./net.sjn              | is the model
          steady ~/net.sjn --plot ~/link.svg           | is the model
          steady ~/net.sjn --plot ~/r.pdf              | must end in .svg or .png
          steady ~/net.sjn --plot ~/r.svg -o ~/./r.svg | name the same file
          steady ~/net.sjn --format dot                | 'dot' is not one of table, csv, json
          mean-time ~/net.sjn                          | --goal: give the condition
          mean-time ~/net.sjn --goal B                 | 'B'
          path ~/net.sjn                               | TRANSITION
          path ~/net.sjn t u                           | no transition 'u'
          path ~/net.sjn t --within -1                 | --within: the time -1 is negative
          classes ~/net.sjn --plot ~/r.svg             | Unknown option
          classes ~/net.sjn --seed 2                   | Unknown option
          bounds ~/net.sjn --from t                    | --to: name the transition
          bounds ~/net.sjn --from A --to t             | is not a transition
          check ~/net.sjn --format csv                 | --format: 'csv' is not one of table, json
          """)
  void aFaultyCallIsRefusedBeforeSolving(String call, String message) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.svg"), folder.resolve("net.sjn"));
    assertEquals(2, run(call));
    assertSays(message);
    assertEquals("", out.toString());
    assertEquals(List.of(), tasks);
    assertEquals(NET, Files.readString(folder.resolve("net.sjn")));
  }

  @Test
  void aResultThatCannotBePrintedIsNoSuccess() {
    out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertEquals(2, run("steady ~/net.sjn"));
    assertSays("No space left on device");
  }

  @Test
  void checkGoesOnAfterAFaultyFile() {
    assertEquals(1, run("check ~/missing.sjn ~/net.sjn --format json"));
    assertSays("missing.sjn");
    assertTrue(out.toString().contains("\"statistics\": {\"places\": 1, \"transitions\": 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"transient --help", "help transient"})
  void helpShowsTheDefaultsAndTheEngines(String call) {
    assertEquals(0, run(call));
    String help = out.toString().replaceAll("\\s+", " ");
    assertTrue(help.contains("1e-6") && help.contains("auto, fake"), help);
  }

  private void assertSays(String words) {
    assertTrue(err.toString(UTF_8).contains(words), err.toString(UTF_8));
  }

  /** Runs a call, in which {@code ~} is the temporary folder. */
  private int run(String call) {
    Engine fake =
        new Engine() {
          @Override
          public String name() {
            return "fake";
          }

          @Override
          public Support supports(Task task) {
            tasks.add(task);
            return new Support.Offer(0, "it is there", () -> solving.apply(RESULT));
          }
        };
    return new Cli(new Solver(List.of(fake)), new Console(out, err, false))
        .run(
            Arrays.stream(call.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new));
  }
}
