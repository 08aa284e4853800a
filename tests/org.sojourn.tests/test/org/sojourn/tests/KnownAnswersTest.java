package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the command line with answers that were found without Sojourn. */
class KnownAnswersTest {
  /** Widens a 99% interval to four standard errors, which no honest seed should miss. */
  static final double SAMPLING_SLACK = 1.55;

  /**
   * An entry of {@code answers.json}.
   *
   * @param statistics null if none is expected
   * @param tolerance how far off a value may be, whatever error is stated for it
   * @param uncertainty how far off the expected value may itself be
   */
  record Known(
      String id,
      List<String> run,
      Map<String, List<Double>> expect,
      JsonObject statistics,
      double tolerance,
      double uncertainty,
      boolean simulated,
      String source) {
    @Override
    public String toString() {
      return id;
    }
  }

  static Known[] answers() throws IOException {
    return new Gson()
        .fromJson(Files.readString(Call.MODELS.resolve("answers.json")), Known[].class);
  }

  @ParameterizedTest
  @MethodSource("answers")
  void eachValueIsWithinTheToleranceAndItsStatedError(Known known) {
    JsonObject result =
        Call.sojourn(
                Stream.concat(known.run().stream(), Stream.of("--format", "json"))
                    .toArray(String[]::new))
            .json();

    assertEquals(known.simulated(), result.get("guarantee").getAsString().equals("confidence"));
    if (known.statistics() != null) {
      JsonObject found = result.getAsJsonObject("statistics");
      known
          .statistics()
          .asMap()
          .forEach((name, expected) -> assertEquals(expected, found.get(name), name));
    }
    Map<String, JsonObject> measures = new HashMap<>();
    for (JsonElement element : result.getAsJsonArray("measures")) {
      measures.put(element.getAsJsonObject().get("name").getAsString(), element.getAsJsonObject());
    }
    // A path always comes with its times, which not every source gives.
    if (!known.run().get(0).equals("path")) {
      assertEquals(known.expect().keySet(), measures.keySet());
    }
    double slack = known.simulated() ? SAMPLING_SLACK : 1;
    for (String name : known.expect().keySet()) {
      JsonObject measure = measures.get(name);
      assertNotNull(measure, name);
      List<Double> expected = known.expect().get(name);
      List<Double> values = numbers(measure.get("value"));
      List<Double> errors = numbers(measure.get("error"));
      assertEquals(expected.size(), values.size());
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(
            expected.get(i),
            values.get(i),
            Math.min(known.tolerance(), slack * errors.get(i)) + known.uncertainty(),
            "%s[%d], with the stated error %s, against %s"
                .formatted(name, i, errors.get(i), known.source()));
      }
    }
  }

  static List<Double> numbers(JsonElement element) {
    return (element.isJsonArray() ? element.getAsJsonArray().asList() : List.of(element))
        .stream().map(JsonElement::getAsDouble).toList();
  }
}
