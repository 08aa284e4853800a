package org.sojourn.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.sojourn.cli.Main;

/** A process that has ended. */
record Call(int status, String out, String err) {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path MODELS = ROOT.resolve("tests/models");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Only turns a hang into a failure; no test is about speed. */
  private static final int PATIENCE_IN_MINUTES = 5;

  /** Runs the built command line in a JVM of its own, from the folder of the test models. */
  static Call sojourn(String... arguments) {
    return of(command(List.of(), arguments));
  }

  static ProcessBuilder command(List<String> javaOptions, String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(JAVA);
    words.addAll(javaOptions);
    words.addAll(List.of("-jar", jar().toString()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words).directory(MODELS.toFile());
  }

  static Path jar() {
    return Path.of(
        URI.create(Main.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static Call of(ProcessBuilder command) {
    return of(start(command));
  }

  static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Call of(Process process) {
    try {
      CompletableFuture<String> out = drain(process.getInputStream());
      CompletableFuture<String> err = drain(process.getErrorStream());
      process.onExit().orTimeout(PATIENCE_IN_MINUTES, TimeUnit.MINUTES).join();
      return new Call(process.exitValue(), out.join(), err.join());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        },
        task -> new Thread(task).start());
  }

  /** Returns the output of a call that must have succeeded. */
  String answer() {
    assertEquals(0, status, err);
    return out;
  }

  JsonObject json() {
    return JsonParser.parseString(answer()).getAsJsonObject();
  }

  void assertRefused(int expectedStatus, String... words) {
    assertEquals(expectedStatus, status, err);
    assertEquals("", out);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), () -> "'" + word + "' is not in: " + err);
    }
  }
}
