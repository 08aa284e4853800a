package org.sojourn.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.analysis.Solver;
import org.sojourn.request.Analysis;
import org.sojourn.request.OptionException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a call, runs its command, and turns every failure into a message and an exit status. */
public final class Cli {
  private static final String DEBUG = "--debug";

  private final Console console;
  private final Map<String, Command> commands = new LinkedHashMap<>();
  private final CommandLine parser;

  /** Prepares for one call. */
  public Cli(Solver solver, Console console) {
    this.console = console;
    CommandSpec root = CommandSpec.create().name("sojourn");
    root.usageMessage()
        .description("Analyses stochastic preemptive time Petri nets.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nRun 'sojourn COMMAND --help' for the options of a command.");
    add(root, new CheckCommand(console));
    for (Analysis analysis : Analysis.values()) {
      add(root, new AnalysisCommand(analysis, solver, console));
    }
    add(root, new IdeCommand());
    root.addOption(
        OptionSpec.builder(DEBUG)
            .description("Shows the stack trace of an internal error.")
            .scopeType(ScopeType.INHERIT)
            .build());
    root.addOption(
        OptionSpec.builder("-h", "--help")
            .description("Shows this help.")
            .usageHelp(true)
            .scopeType(ScopeType.INHERIT)
            .build());
    root.addOption(
        OptionSpec.builder("--version")
            .description("Shows the version.")
            .versionHelp(true)
            .build());
    parser = new CommandLine(root).setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(24);
  }

  private void add(CommandSpec root, Command command) {
    CommandSpec syntax = command.syntax();
    syntax.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    root.addSubcommand(syntax.name(), syntax);
    commands.put(syntax.name(), command);
  }

  /** Returns the exit status. */
  public int run(String... arguments) {
    try {
      return dispatch(parser.parseArgs(withHelpAsOption(arguments)));
    } catch (ParameterException wrong) {
      return refuse(explain(wrong));
    } catch (OptionException wrong) {
      return refuse(wrong.withFlag());
    } catch (CallException wrong) {
      return refuse(String.valueOf(wrong.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      console.say("the memory ran out; try a larger heap, as in SOJOURN_JAVA_OPTIONS=-Xmx8g");
      return ExitStatus.NO_ANSWER;
    } catch (RuntimeException | Error bug) {
      if (List.of(arguments).contains(DEBUG)) {
        console.trace(bug);
      }
      console.say("internal error: " + bug + "; please report it, with the output of " + DEBUG);
      return ExitStatus.NO_ANSWER;
    } finally {
      console.clearStatus();
    }
  }

  /** Reads {@code help steady} as {@code steady --help}. */
  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    String[] rewritten = Arrays.copyOfRange(arguments, 1, arguments.length + 1);
    rewritten[arguments.length - 1] = "--help";
    return rewritten;
  }

  private int dispatch(ParseResult parsed) {
    ParseResult call = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine named = call.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || call.isUsageHelpRequested()) {
      console.print(named.getUsageMessage(Help.Ansi.OFF));
      return ExitStatus.SUCCESS;
    }
    if (parsed.isVersionHelpRequested()) {
      console.print("Sojourn " + Cli.class.getPackage().getImplementationVersion() + "\n");
      return ExitStatus.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      console.report(named.getUsageMessage(Help.Ansi.OFF).stripTrailing());
      return ExitStatus.FAULTY_CALL;
    }
    return Objects.requireNonNull(commands.get(named.getCommandName())).run(call);
  }

  private String explain(ParameterException wrong) {
    String message = String.valueOf(wrong.getMessage());
    if (wrong instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && wrong.getCommandLine().getParent() == null) {
        return "there is no command '%s'; choose among %s"
            .formatted(unmatched.getUnmatched().get(0), String.join(", ", commands.keySet()));
      }
      if (unmatched.isUnknownOption() && !unmatched.getSuggestions().isEmpty()) {
        message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
    }
    return "%s\nRun '%s --help' for the usage."
        .formatted(message, wrong.getCommandLine().getCommandSpec().qualifiedName());
  }

  private int refuse(String message) {
    console.say(message);
    return ExitStatus.FAULTY_CALL;
  }
}
