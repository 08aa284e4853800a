package org.sojourn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Solver;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;
import org.sojourn.request.Analysis;
import org.sojourn.request.Arguments;
import org.sojourn.request.Option;
import org.sojourn.request.Options;
import org.sojourn.request.Problems;
import org.sojourn.request.Request;
import org.sojourn.request.Response;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command of an {@link Analysis}, with a flag for each of its options. */
final class AnalysisCommand implements Command {
  private final Analysis analysis;
  private final Solver solver;
  private final Console console;
  private final List<String> warned = new ArrayList<>();

  AnalysisCommand(Analysis analysis, Solver solver, Console console) {
    this.analysis = analysis;
    this.solver = solver;
    this.console = console;
  }

  @Override
  public CommandSpec syntax() {
    CommandSpec syntax = CommandSpec.create().name(analysis.command());
    syntax.usageMessage().description(analysis.description());
    syntax.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .description("The model.")
            .index("0")
            .required(true)
            .type(String.class)
            .build());
    for (Option<?> option : analysis.options()) {
      syntax.add(option.kind() == Option.Kind.OPERANDS ? operands(option) : flag(option));
    }
    Output.addOptions(analysis, syntax);
    return syntax;
  }

  private static PositionalParamSpec operands(Option<?> option) {
    return PositionalParamSpec.builder()
        .paramLabel(option.flag())
        .description(option.description())
        .index("1..*")
        .arity("1..*")
        .required(true)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .build();
  }

  private OptionSpec flag(Option<?> option) {
    OptionSpec.Builder flag = OptionSpec.builder(option.flag());
    String help = option.description();
    if (option.equals(Options.ENGINE)) {
      help += " One of " + String.join(", ", solver.engineNames()) + ".";
    }
    switch (option.kind()) {
      case SWITCH -> flag.type(boolean.class);
      case SINGLE -> flag.paramLabel(option.placeholder()).type(String.class);
      case REPEATED, OPERANDS -> {
        flag.paramLabel(option.placeholder()).type(List.class).auxiliaryTypes(String.class);
        help += " May be repeated.";
      }
    }
    if (!option.fallback().isEmpty()) {
      help += " Default: " + option.fallback() + ".";
    }
    return flag.description(help).build();
  }

  @Override
  public int run(ParseResult call) {
    Request request = new Request(analysis, arguments(call), solver);
    String file = call.matchedPositionalValue(0, "");
    Path path = Destination.path(file);
    Output output = new Output(analysis, call, path, console);
    String title = String.valueOf(path.getFileName());

    Response response =
        request.run(
            overrides -> load(path, file, overrides), new Progress(console, System::nanoTime));

    if (response instanceof Response.Answer answer) {
      warnAbout(answer.result());
      output.write(answer.result(), title, request.quantity());
      return ExitStatus.SUCCESS;
    }
    if (response instanceof Response.Shortfall shortfall) {
      Result partial = shortfall.partial();
      if (partial != null) {
        warnAbout(partial);
        output.write(partial, title + " (partial result)", request.quantity());
      }
      console.say(shortfall.message());
      return ExitStatus.NO_ANSWER;
    }
    if (response instanceof Response.FaultyModel faulty) {
      faulty.problems().forEach(problem -> console.report(Problems.describe(problem)));
      return ExitStatus.FAULTY_MODEL;
    }
    throw new CallException(((Response.FaultyRequest) response).message());
  }

  private Arguments arguments(ParseResult call) {
    Arguments arguments = Arguments.NONE;
    for (Option<?> option : analysis.options()) {
      OptionSpec given = call.matchedOption(option.flag());
      if (option.kind() == Option.Kind.OPERANDS) {
        arguments = arguments.with(option, call.matchedPositional(1).stringValues());
      } else if (given != null) {
        Object value = given.getValue();
        arguments =
            arguments.with(
                option,
                value instanceof List<?> ? given.stringValues() : List.of(String.valueOf(value)));
      }
    }
    return arguments;
  }

  /** Warns about the model at once, so that the user need not wait for the solve to learn of it. */
  private Model load(Path path, String file, Map<String, String> overrides) {
    Model model = Models.load(path, file, overrides);
    model.warnings().forEach(warning -> warned.add(Problems.describe(warning)));
    warned.forEach(console::report);
    return model;
  }

  private void warnAbout(Result result) {
    result.warnings().stream()
        .filter(warning -> !warned.contains(warning))
        .forEach(warning -> console.say("warning: " + warning));
  }
}
