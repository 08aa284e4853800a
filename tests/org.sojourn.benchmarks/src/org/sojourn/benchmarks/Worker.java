package org.sojourn.benchmarks;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The JVM of one tool on one work. It prints the values and the errors of its first run, and then
 * the seconds of each run, a line each.
 */
public final class Worker {
  private static final long NANOS_TO_REPEAT = 15_000_000_000L;
  private static final int FEWEST_RUNS = 2;

  private Worker() {}

  /** Takes the constant of a {@link Tool} and the name of a {@link Work}. */
  public static void main(String[] arguments) {
    Tool tool = Tool.valueOf(arguments[0]);
    Work work = Works.ALL.stream().filter(w -> w.name().equals(arguments[1])).findAny().get();
    long began = System.nanoTime();
    Run first = tool.solve(work);
    System.out.println(line(first.values()));
    System.out.println(line(first.errors()));
    System.out.println(first.seconds());
    for (int runs = 1; runs < FEWEST_RUNS || System.nanoTime() - began < NANOS_TO_REPEAT; runs++) {
      System.out.println(tool.solve(work).seconds());
    }
  }

  private static String line(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
