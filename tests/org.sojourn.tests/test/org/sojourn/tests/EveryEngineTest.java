package org.sojourn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.analysis.Solver;
import org.sojourn.cli.Cli;
import org.sojourn.cli.Console;

/** Puts each question with a known answer to every engine, which must refuse it or be right. */
class EveryEngineTest {
  private static final int NO_ANSWER = 3;

  static Stream<KnownAnswersTest.Known> questions() throws IOException {
    return Stream.of(KnownAnswersTest.answers()).filter(known -> !known.expect().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("questions")
  void everyEngineThatAnswersIsWithinItsError(KnownAnswersTest.Known known) {
    Solver solver = Solver.fromClassPath();
    List<String> answering = new ArrayList<>();
    for (String engine : solver.engineNames().subList(1, solver.engineNames().size())) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      int status = new Cli(solver, new Console(out, err, false)).run(arguments(known, engine));
      if (status == NO_ANSWER) {
        String message = err.toString(UTF_8);
        assertTrue(message.contains(engine + ": ") && out.size() == 0, message);
      } else {
        assertEquals(0, status, err.toString(UTF_8));
        compare(known, JsonParser.parseString(out.toString(UTF_8)).getAsJsonObject());
        answering.add(engine);
      }
    }
    assertTrue(answering.contains("simulation"), answering.toString());
    assertTrue(known.simulated() || answering.size() > 1, answering.toString());
  }

  private static String[] arguments(KnownAnswersTest.Known known, String engine) {
    List<String> words = new ArrayList<>(known.run());
    words.set(1, Call.MODELS.resolve(words.get(1)).toString());
    for (String replaced : List.of("--engine", "--error")) {
      int at = words.indexOf(replaced);
      if (at >= 0) {
        words.subList(at, at + 2).clear();
      }
    }
    String error = engine.equals("simulation") ? "2e-2" : "1e-4";
    words.addAll(List.of("--engine", engine, "--error", error, "--format", "json"));
    return words.toArray(String[]::new);
  }

  private static void compare(KnownAnswersTest.Known known, JsonObject result) {
    boolean sampled = result.get("guarantee").getAsString().equals("confidence");
    int compared = 0;
    for (JsonElement element : result.getAsJsonArray("measures")) {
      JsonObject measure = element.getAsJsonObject();
      List<Double> expected =
          known.expect().getOrDefault(measure.get("name").getAsString(), List.of());
      List<Double> values = KnownAnswersTest.numbers(measure.get("value"));
      List<Double> errors = KnownAnswersTest.numbers(measure.get("error"));
      for (int i = 0; i < expected.size(); i++, compared++) {
        double leeway = (sampled ? KnownAnswersTest.SAMPLING_SLACK : 1) * errors.get(i);
        assertEquals(
            expected.get(i), values.get(i), leeway + known.uncertainty(), result.toString());
      }
    }
    assertTrue(compared > 0, result.toString());
  }
}
