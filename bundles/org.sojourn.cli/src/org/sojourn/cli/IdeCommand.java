package org.sojourn.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The help and syntax of {@code ide}. The launcher script starts the workbench itself. */
final class IdeCommand implements Command {
  @Override
  public CommandSpec syntax() {
    CommandSpec syntax = CommandSpec.create().name("ide");
    syntax
        .usageMessage()
        .description("Opens the Eclipse workbench.")
        .footer("%nThe environment variable SOJOURN_WORKSPACE names another workspace.");
    return syntax;
  }

  @Override
  public int run(ParseResult call) {
    throw new CallException("start the workbench with './sojourn ide' and nothing after it");
  }
}
