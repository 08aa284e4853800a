package org.sojourn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.analysis.Engine;
import org.sojourn.cli.Main;

/** Work that never ends, by an engine that the command line meets only on its class path. */
class LongWorkTest {
  private static final int ENDED_BY_INTERRUPT = 130;

  @TempDir private Path folder;

  @Test
  void aTimeoutGivesStatus3() throws IOException {
    Call.of(endless("0.1")).assertRefused(3, "the time ran out", "--timeout");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void showsProgressAndEndsOnCtrlC() throws IOException {
    ProcessBuilder command = endless("120");
    // A build that runs in the background hands down an interrupt that is ignored.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process = Call.start(command);
    String progress = process.errorReader(UTF_8).readLine();
    Call.of(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())).answer();

    Call call = Call.of(process);
    assertTrue(progress.startsWith("sojourn: pondering, 25% ("), progress);
    assertEquals(ENDED_BY_INTERRUPT, call.status());
    assertEquals("", call.out());
  }

  private ProcessBuilder endless(String timeout) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Engine.class.getName()), EndlessEngine.class.getName());
    String tests = Path.of("target/test-classes").toAbsolutePath().toString();
    String classPath = String.join(File.pathSeparator, "" + Call.jar(), tests, "" + folder);
    List<String> words = new ArrayList<>(List.of(Call.JAVA, "-cp", classPath));
    words.addAll(List.of(Main.class.getName(), "steady", "gg1k.sjn"));
    words.addAll(List.of("--engine", "endless", "--timeout", timeout));
    return new ProcessBuilder(words).directory(Call.MODELS.toFile());
  }
}
