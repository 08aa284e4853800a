package org.sojourn.cli;

import java.util.List;
import java.util.Map;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.InvalidModelException;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;
import org.sojourn.report.JsonReport;
import org.sojourn.report.Summary;
import org.sojourn.request.Problems;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Validates files, going on after a faulty one. */
final class CheckCommand implements Command {
  private static final List<Format> FORMATS = List.of(Format.TABLE, Format.JSON);

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public CommandSpec syntax() {
    CommandSpec syntax = CommandSpec.create().name("check");
    syntax.usageMessage().description("Tells whether models are valid.");
    syntax.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .description("The models.")
            .arity("1..*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    return syntax.addOption(Format.option(FORMATS));
  }

  @Override
  public int run(ParseResult call) {
    Format format = Format.chosen(call, FORMATS, Format.TABLE);
    int status = ExitStatus.SUCCESS;
    for (String file : call.matchedPositional(0).stringValues()) {
      if (!check(file, format)) {
        status = ExitStatus.FAULTY_MODEL;
      }
    }
    return status;
  }

  private boolean check(String file, Format format) {
    try {
      Model model = Models.load(Destination.path(file), file, Map.of());
      List<String> warnings = model.warnings().stream().map(Problems::describe).toList();
      warnings.forEach(console::report);
      console.print(
          format == Format.JSON
              ? JsonReport.ofCheck(file, model.statistics(), warnings)
              : file + ": valid; " + Summary.counts(model.statistics()) + "\n");
      return true;
    } catch (InvalidModelException invalid) {
      invalid.problems().forEach(problem -> console.report(Problems.describe(problem)));
    } catch (ModelFault fault) {
      console.report(Problems.describe(Problems.of(fault)));
    }
    return false;
  }
}
