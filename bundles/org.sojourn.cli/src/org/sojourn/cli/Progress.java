package org.sojourn.cli;

import java.util.function.LongSupplier;
import org.sojourn.analysis.Monitor;
import org.sojourn.request.Stages;

/** Shows what long work is at: in place on a terminal, and in a line now and then in a log. */
final class Progress implements Monitor {
  private static final long SECOND = 1_000_000_000;

  private final Console console;
  private final LongSupplier nanoTime;
  private final long began;
  private long quietUntil;

  Progress(Console console, LongSupplier nanoTime) {
    this.console = console;
    this.nanoTime = nanoTime;
    began = nanoTime.getAsLong();
    quietUntil = console.isTerminal() ? SECOND : 2 * SECOND;
  }

  @Override
  public void progress(String stage, double fraction) {
    long elapsed = nanoTime.getAsLong() - began;
    if (elapsed < quietUntil) {
      return;
    }
    console.status(Stages.describe(stage, fraction) + " (" + elapsed / SECOND + " s)");
    if (!console.isTerminal()) {
      quietUntil = elapsed + 5 * SECOND;
    }
  }
}
