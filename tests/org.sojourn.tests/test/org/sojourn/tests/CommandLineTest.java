package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.Call.sojourn;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.request.Analysis;

/** What holds only if the bundles were put together rightly. */
class CommandLineTest {
  @TempDir private Path folder;

  @Test
  void autoSaysWhichEngineAndWhy() {
    JsonObject result = sojourn("steady", "rejuvenation.sjn", "--format", "json").json();
    assertEquals("regenerative", result.get("engine").getAsString());
    assertFalse(result.get("reason").getAsString().isBlank());
  }

  @Test
  void anEngineThatDoesNotApplyGivesStatus3() {
    sojourn("steady", "rejuvenation.sjn", "--engine", "forward").assertRefused(3, "forward: ");
  }

  @Test
  void anAccuracyOutOfReachGivesStatus3() {
    Call call =
        sojourn("steady", "rejuvenation.sjn", "--engine", "regenerative", "--error", "1e-30");
    assertEquals(3, call.status(), call.err());
    assertTrue(call.out().contains("unavailable  0.0067353"), call.out());
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    assertEquals(tableAndPlot("en", "US"), tableAndPlot("tr", "TR"));
  }

  private List<String> tableAndPlot(String language, String country) throws IOException {
    Path plot = folder.resolve("plot.svg");
    List<String> locale = List.of("-Duser.language=" + language, "-Duser.country=" + country);
    String table =
        Call.of(
                Call.command(
                    locale, "transient", "workflow.sjn", "--at", "1.5,2.5", "--plot", "" + plot))
            .answer();
    return List.of(table.replaceAll("in \\d+\\.\\d+ s", ""), Files.readString(plot));
  }

  @Test
  void knowsItsVersion() {
    String version = sojourn("--version").answer();
    assertTrue(version.matches("Sojourn \\d+\\.\\d+\\.\\d+\\S*\n"), version);
  }

  @Test
  void plotsAsPng() throws IOException {
    Path plot = folder.resolve("plot.png");
    sojourn("steady", "three-way-race.sjn", "--plot", plot.toString()).answer();
    assertEquals(1600, ImageIO.read(plot.toFile()).getWidth());
  }

  @Test
  void everyExampleIsValid() throws IOException {
    try (Stream<Path> files = Files.walk(Call.ROOT.resolve("examples"))) {
      List<String> models = files.map(Path::toString).filter(f -> f.endsWith(".sjn")).toList();
      Call call =
          sojourn(Stream.concat(Stream.of("check"), models.stream()).toArray(String[]::new));
      assertEquals(models.size(), call.answer().lines().count());
      assertEquals("", call.err());
    }
  }

  @Test
  void theManualHasEveryOption() throws IOException {
    String manual = Files.readString(Call.ROOT.resolve("docs/commands.md"));
    for (Analysis analysis : Analysis.values()) {
      analysis.options().stream()
          .map(option -> "| `" + (option.flag() + " " + option.placeholder()).strip() + "` |")
          .forEach(row -> assertTrue(manual.contains(row), row));
    }
  }
}
