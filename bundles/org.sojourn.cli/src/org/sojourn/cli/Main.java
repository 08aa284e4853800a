package org.sojourn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;
import org.sojourn.analysis.Solver;
import org.sojourn.compiler.Models;

/** The entry point of the command line. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    Models.prepare();
    // System.out would hide a failure to write, and would encode as the locale says.
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("sojourn.terminal"));
    System.exit(new Cli(Solver.fromClassPath(), console).run(arguments));
  }
}
