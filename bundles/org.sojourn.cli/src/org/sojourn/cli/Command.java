package org.sojourn.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One word after {@code sojourn}. Its syntax is built in code, as annotations start slowly. */
interface Command {
  /** Returns the name, description, parameters and options. */
  CommandSpec syntax();

  /** Returns the exit status. */
  int run(ParseResult call);
}
