package org.sojourn.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Starts a {@link Worker} and reads it, since only the end of its JVM is sure to stop a run. */
final class Fork {
  /** Start-up and parsing are not timed, so they must not count against the limit. */
  private static final int SECONDS_TO_START = 5;

  private final ExecutorService reading = Executors.newSingleThreadExecutor();
  private final Process process;
  private final BufferedReader lines;
  private final int limit;

  /** The worker has ended without an answer, and has said why on standard error. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1L;
  }

  Fork(Tool tool, Work work, int limit) throws IOException {
    this.limit = limit;
    ProcessBuilder worker = java(tool.heapOption, Worker.class, tool.name(), work.name());
    String archive = System.getProperty("sojourn.archive");
    if (tool == Tool.SOJOURN && archive != null) {
      worker.command().addAll(1, List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable"));
    }
    process = worker.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    lines = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Prepares a JVM like this one, with another heap and main class. */
  static ProcessBuilder java(String heapOption, Class<?> main, String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(heapOption, "-Djava.awt.headless=true"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  Measurement measure() throws Failure, ExecutionException, InterruptedException {
    Run first = null;
    List<Double> later = new ArrayList<>();
    try {
      double[] values = numbers();
      double[] errors = numbers();
      first = new Run(numbers()[0], values, errors);
      for (String line = nextLine(); line != null; line = nextLine()) {
        later.add(Double.valueOf(line));
      }
      if (process.waitFor() != 0) {
        throw new Failure();
      }
      return new Measurement(first, later, limit);
    } catch (TimeoutException stopped) {
      return new Measurement(first, later, limit);
    } finally {
      process.destroyForcibly().waitFor();
      reading.shutdownNow();
    }
  }

  private double[] numbers()
      throws Failure, ExecutionException, InterruptedException, TimeoutException {
    String line = nextLine();
    if (line == null) {
      throw new Failure();
    }
    return line.isEmpty()
        ? new double[0]
        : Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private @Nullable String nextLine()
      throws ExecutionException, InterruptedException, TimeoutException {
    return reading.submit(lines::readLine).get((long) limit + SECONDS_TO_START, TimeUnit.SECONDS);
  }
}
