package org.sojourn.benchmarks;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures the works one after another, and prints a table for each. */
@Command(
    name = "run-benchmarks [--no-build]",
    description = {
      "Times Sojourn, in a heap of 256 MiB, and Sirio 2.0.3, in 6 GiB, on the same works.",
      "",
      "Each tool repeats a work in a new JVM, for 15 seconds and at least twice. Only the solve is"
          + " timed. 'cold' is the first run, and 'warm' the median of the later half. 'distance'"
          + " is the greatest difference from a reference that was found with neither tool. The"
          + " status is 1 if a tool fails or an error that Sojourn states does not hold.",
      "",
      "kanban-sizes and simulation run Sojourn alone, in 2 GiB. The peak heap includes garbage.",
      ""
    })
public final class Benchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "WORK",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<String> names = List.of();

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Stops a run after this long. Default: ${DEFAULT-VALUE}.")
  private int limit = 120;

  @Option(names = "--only", paramLabel = "TOOL", description = "Runs sojourn or sirio alone.")
  private List<Tool> only = List.of();

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  /** The names of the works. */
  static final class Names implements Iterable<String> {
    static final List<String> ALL =
        Stream.concat(Works.ALL.stream().map(Work::name), Stream.of(Solo.values()).map(Solo::word))
            .toList();

    @Override
    public Iterator<String> iterator() {
      return ALL.iterator();
    }
  }

  /** Runs from the project's root. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, ExecutionException, InterruptedException {
    if (!Names.ALL.containsAll(names) || limit < 1) {
      System.err.println("The works are " + Names.ALL + ", and the limit must be positive.");
      return 2;
    }
    System.out.printf(
        "Java %s, %s %s, %s cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    boolean sound = true;
    for (Work work : Works.ALL) {
      if (names.isEmpty() || names.contains(work.name())) {
        sound &= compare(work);
      }
    }
    for (Solo solo : Solo.values()) {
      if ((names.isEmpty() || names.contains(solo.word())) && tools().contains(Tool.SOJOURN)) {
        sound &= solo.measure(limit);
      }
    }
    return sound ? 0 : 1;
  }

  private List<Tool> tools() {
    return only.isEmpty() ? List.of(Tool.values()) : only;
  }

  private boolean compare(Work work) throws IOException, ExecutionException, InterruptedException {
    Reference reference = work.reference().get();
    System.out.printf("%n%s%n", Scoreboard.heading(work, reference));
    Map<Tool, Measurement> measured = new EnumMap<>(Tool.class);
    boolean sound = true;
    for (Tool tool : tools()) {
      try {
        Measurement measurement = new Fork(tool, work, limit).measure();
        System.out.println(Scoreboard.times(tool, measurement, reference));
        measured.put(tool, measurement);
      } catch (Fork.Failure failure) {
        System.out.println("  " + tool.title + " FAILED");
        sound = false;
      }
    }
    Measurement sojourn = measured.get(Tool.SOJOURN);
    Measurement sirio = measured.get(Tool.SIRIO);
    if (sojourn != null && sirio != null) {
      System.out.println(Scoreboard.ratios(sojourn, sirio));
    }
    Run answer = sojourn == null ? null : sojourn.first();
    if (answer != null && !reference.confirmsErrorsOf(answer)) {
      System.out.println("  AN ERROR THAT SOJOURN STATES DOES NOT HOLD");
      return false;
    }
    return sound;
  }
}
