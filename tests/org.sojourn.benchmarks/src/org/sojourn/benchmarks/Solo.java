package org.sojourn.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Settings;
import org.sojourn.compiler.Model;

/** Works that Sojourn does alone, to show what it costs. Each row comes from a JVM of its own. */
@SuppressWarnings("ImmutableEnumChecker") // List.of makes immutable lists.
public enum Solo {
  KANBAN_SIZES(
      "kanban.sjn, steady state, cold, in a heap of 2 GiB",
      List.of(
          "N",
          "markings",
          "time",
          "CPU time",
          "time/marking",
          "CPU/marking",
          "peak heap",
          "heap/marking"),
      List.of("3", "4", "5")) {
    @Override
    boolean printRow(String cards, Duration limit) {
      Model model = SojournRuns.load("kanban.sjn", Map.of("N", cards));
      Cost cost =
          Cost.of(model, "cell1", new Settings("markov", null, limit, null, 1, 0), new HeapWatch());
      long markings = cost.count("markings");
      print(
          List.of(
              cards,
              String.format("%,d", markings),
              String.format("%.2f s", cost.seconds()),
              String.format("%.2f s", cost.cpuSeconds()),
              String.format("%.2f us", 1e6 * cost.seconds() / markings),
              String.format("%.2f us", 1e6 * cost.cpuSeconds() / markings),
              String.format("%,d MiB", cost.heap().peak() >> 20),
              String.format("%,d B", cost.heap().peak() / markings)));
      return markings == References.kanbanMarkings(Integer.parseInt(cards));
    }
  },

  SIMULATION(
      "mg233.sjn, steady state, warm, on one thread",
      List.of(
          "error",
          "firings",
          "time",
          "CPU time",
          "firings/s",
          "per CPU s",
          "allocated",
          "bytes/firing"),
      List.of("5e-4", "2e-4")) {
    @Override
    boolean printRow(String error, Duration limit) {
      Model model = SojournRuns.load("mg233.sjn", Map.of());
      Settings settings = new Settings("simulation", Double.valueOf(error), limit, null, 1, 1);
      HeapWatch heap = new HeapWatch();
      Cost.of(model, "p21", settings.withError(ERROR_TO_WARM_UP), heap);
      Cost cost = Cost.of(model, "p21", settings, heap);
      long firings = cost.count("firings");
      print(
          List.of(
              error,
              String.format("%,d", firings),
              String.format("%.2f s", cost.seconds()),
              String.format("%.2f s", cost.cpuSeconds()),
              String.format("%,.0f", firings / cost.seconds()),
              String.format("%,.0f", firings / cost.cpuSeconds()),
              String.format("%,d KiB", cost.heap().allocated() >> 10),
              String.format("%.3f", (double) cost.heap().allocated() / firings)));
      Estimate estimate = cost.result().measures().get(0).estimates().get(0);
      return References.preemptiveQueue()
          .confirmsErrorsOf(
              new Run(
                  cost.seconds(),
                  new double[] {estimate.value()},
                  new double[] {estimate.error()}));
    }
  };

  private static final double ERROR_TO_WARM_UP = 5e-4;

  private final String description;
  private final List<String> headings;
  private final List<String> rows;

  Solo(String description, List<String> headings, List<String> rows) {
    this.description = description;
    this.headings = headings;
    this.rows = rows;
  }

  /** Takes a constant, its row, and the limit in seconds. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    if (!valueOf(arguments[0])
        .printRow(arguments[1], Duration.ofSeconds(Long.parseLong(arguments[2])))) {
      System.out.println("  THE ANSWER DIFFERS FROM THE REFERENCE");
      System.exit(1);
    }
  }

  /** Tells whether the answer agrees with the reference. */
  abstract boolean printRow(String row, Duration limit);

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Prints the table, and tells whether all went well. */
  boolean measure(int limit) throws IOException, InterruptedException {
    System.out.printf("%n%s: %s%n", word(), description);
    print(headings);
    boolean sound = true;
    for (String row : rows) {
      sound &=
          Fork.java("-Xmx2g", Solo.class, name(), row, Integer.toString(limit))
                  .inheritIO()
                  .start()
                  .waitFor()
              == 0;
    }
    return sound;
  }

  private static void print(List<String> cells) {
    System.out.println(("  %-5s" + "%14s".repeat(cells.size() - 1)).formatted(cells.toArray()));
  }
}
