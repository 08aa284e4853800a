package org.sojourn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** Standard output for results and standard error for all else, both in UTF-8. */
public final class Console {
  private static final String ERASE_LINE = "\r\033[K";

  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private boolean showsStatus;

  /** {@code terminal} tells whether a line of {@code err} can be rewritten. */
  public Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  boolean isTerminal() {
    return terminal;
  }

  void print(String text) {
    clearStatus();
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException failure) {
      // A reader such as head has seen all that it wants.
      if (!"Broken pipe".equals(failure.getMessage())) {
        throw new CallException("cannot write to standard output: " + failure.getMessage());
      }
    }
  }

  /** Writes a line that names its own place. */
  void report(String line) {
    clearStatus();
    err.print(line + "\n");
  }

  /** Writes a message in the program's name. */
  void say(String message) {
    report("sojourn: " + message);
  }

  void trace(Throwable failure) {
    clearStatus();
    failure.printStackTrace(err);
  }

  /** Writes a line that, on a terminal, the next output replaces. */
  void status(String line) {
    if (terminal) {
      err.print(ERASE_LINE + line);
      showsStatus = true;
    } else {
      say(line);
    }
  }

  void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      showsStatus = false;
    }
  }
}
