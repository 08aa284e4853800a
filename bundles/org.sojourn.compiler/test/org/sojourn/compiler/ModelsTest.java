package org.sojourn.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.system.Location;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.language.reading.Source;
import org.sojourn.model.xmi.XmiResource;

class ModelsTest {
  private static final String QUEUE =
      """
      net Queue {
        const K = 2, twice = 2 * K, 'arrival rate' = 0.5
        resource cpu
        place Jobs = twice, 'All done'
        transition arrive: -> Jobs { delay exponential('arrival rate') inhibit K * Jobs weight 1 }
        transition serve: Jobs -> (Jobs % 2) * 'All done' {
          delay density { on [0, 1]: 1 - x  on [1, inf]: exp(1 - x) / 4  at 1: 0.25 }
          when !(Jobs > 9) update Jobs = min(Jobs, 3) reset arrive uses cpu priority 1
        }
        measure wait = mean(Jobs) / throughput(serve)
        reward busy = Jobs > 0
        layout { Jobs at 1, -2 }
      }
      """;
  private static final List<BigDecimal> TIMES = List.of(BigDecimal.ONE);

  private static Model queue(Map<String, String> overrides) {
    return Models.parse(QUEUE, "queue.sjn", overrides);
  }

  private static List<String> names(Query.Steady query) {
    return query.measures().stream().map(Measure::name).toList();
  }

  private static String queueAsXmi() {
    XmiResource resource = new XmiResource(URI.createURI("queue.xmi"));
    resource.getContents().add(Source.read(QUEUE).model());
    StringWriter xmi = new StringWriter();
    try {
      resource.save(xmi, null);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return xmi.toString();
  }

  @Test
  void aLoadMayOverlapThePreparation() {
    Models.prepare();
    assertEquals("Queue", queue(Map.of()).name());
  }

  @Test
  void constantsFollowAnOverride() {
    TimedSystem system = queue(Map.of("K", "5", "arrival rate", "1/8")).system();
    assertEquals(State.of(10, 0), system.starts().get(0).state());
    assertEquals(0.125, system.rate(State.of(0, 0), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          k    ; 1     ; did you mean 'K'?
          Jobs ; 1     ; the place 'Jobs' is not a constant
          K    ; 0,5   ; at column 2
          K    ; ""    ; expected an expression
          K    ; twice ; no names
          K    ; 1/0   ; divides by zero
          """)
  void aBadOverrideIsTheRequestsFault(String name, String value, String cause) {
    Nets.assertSays(
        cause,
        assertThrows(InvalidRequestException.class, () -> queue(Map.of(name, value))).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          Job           ; did you mean 'Jobs'?
          Jobs >        ; expected an expression
          Jobs busy     ; expected an operator
          serve         ; has no value
          wait          ; is a long-run average
          0 < Jobs < 3  ; &&
          1 / (K - 2)   ; divides by zero
          """)
  void aBadRewardOrStopIsTheRequestsFault(String text, String cause) {
    Model model = queue(Map.of());
    Nets.assertSays(
        cause,
        assertThrows(InvalidRequestException.class, () -> Nets.reward(model, text)).getMessage());
    Nets.assertSays(
        "the stop condition",
        assertThrows(
                InvalidRequestException.class,
                () -> model.transientAt(List.of(), TIMES, text, false))
            .getMessage());
  }

  @Test
  void resultsAreNamedAsTypedOrElseAsDeclared() {
    Model model = queue(Map.of());
    List<String> typed = List.of("Jobs>1", "All done", "2 * wait");
    assertEquals(typed, names(model.steady(typed)));
    assertEquals(List.of("busy", "wait"), names(model.steady(List.of())));
    assertEquals(List.of("A", "B"), names(Nets.model("place A, B").steady(List.of())));
    assertEquals(2, Nets.reward(Nets.model("place A, ' A'"), " A").valueIn(State.of(1, 2)));
    List<Reward> overTime = model.transientAt(List.of(), TIMES, null, false).rewards();
    assertEquals(List.of("busy"), overTime.stream().map(Reward::name).toList());
  }

  @Test
  void aConditionHoldsHoweverSmallItsValue() {
    StateFunction goal = queue(Map.of()).condition("Jobs * 1e-400", "the goal");
    assertEquals(
        List.of(0.0, 1.0), List.of(goal.valueIn(State.of(0, 0)), goal.valueIn(State.of(1, 0))));
  }

  @Test
  void transitionsAreFoundByName() {
    Model model = queue(Map.of());
    assertEquals(1, model.timer("serve"));
    assertThrows(InvalidRequestException.class, () -> model.timer("Jobs"));
  }

  @Test
  void xmiGivesTheSameSystemAsTextAndItsOwnPlaces() {
    String xmi = queueAsXmi();
    Model model = Models.load(xmi.getBytes(StandardCharsets.UTF_8), "queue.xmi", Map.of("K", "1"));
    TimedSystem fromText = queue(Map.of("K", "1")).system();
    State start = fromText.starts().get(0).state();
    assertEquals(Map.of("places", 2L, "transitions", 2L), model.statistics());
    assertEquals(fromText.timers().get(1).delay(), model.system().timers().get(1).delay());
    assertEquals(
        fromText.outcomes(start, fromText.active(start)),
        model.system().outcomes(start, model.system().active(start)));
    int line = xmi.lines().toList().indexOf("  <transitions name=\"arrive\">") + 1;
    assertEquals(new Location("queue.xmi", line, 3), model.system().timers().get(0).location());
  }

  @Test
  void theExamplesLoadWithoutWarnings() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".sjn")).toList();
      assertFalse(models.isEmpty());
      for (Path model : models) {
        assertEquals(List.of(), Models.load(model, model.toString(), Map.of()).warnings());
      }
    }
  }

  @Property(tries = 400, seed = "1")
  void aDamagedFileLoadsOrGetsAProblemWithAPlace(@ForAll long seed, @ForAll boolean asXmi) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(List.of((asXmi ? queueAsXmi() : QUEUE).split("\\b")));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      String other = random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size()));
      words.set(random.nextInt(words.size()), other);
    }
    String text = String.join("", words);
    try {
      assertEquals(1, Models.parse(text, "damaged", Map.of()).system().starts().size());
    } catch (InvalidModelException invalid) {
      Problem first = invalid.problems().get(0);
      assertTrue(first.location().line() > 0, first + text);
      assertFalse(first.message().matches("(?s).*(Exception|null|RULE_).*"), first + text);
    }
  }
}
