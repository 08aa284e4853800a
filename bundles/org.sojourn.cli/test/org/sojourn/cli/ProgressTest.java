package org.sojourn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private int second;

  @Test
  void aLogGetsALineEveryFewSeconds() {
    work(new Console(OutputStream.nullOutputStream(), err, false), 10);
    assertEquals("sojourn: solving, 20% (2 s)\nsojourn: solving, 70% (7 s)\n", err.toString(UTF_8));
  }

  @Test
  void aTerminalGetsOneLineThatTheResultErases() {
    Console console = new Console(OutputStream.nullOutputStream(), err, true);
    work(console, 2);
    console.print("result");
    assertEquals("\r\033[Ksolving, 50% (1 s)\r\033[K", err.toString(UTF_8));
  }

  private void work(Console console, int seconds) {
    Progress progress = new Progress(console, () -> TimeUnit.SECONDS.toNanos(second));
    while (second < seconds) {
      progress.progress("solving", second / (double) seconds);
      second++;
    }
  }
}
