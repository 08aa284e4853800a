package org.sojourn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Result;
import org.sojourn.report.Plot;
import org.sojourn.request.Analysis;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Where a result goes, and in which form. */
final class Output {
  private static final String FILE = "-o";
  private static final String PLOT = "--plot";

  private final Console console;
  private final Format format;
  private final @Nullable Destination text;
  private final @Nullable Destination plot;

  /** Checks the options of a call about this model. */
  Output(Analysis analysis, ParseResult call, Path model, Console console) {
    this.console = console;
    text = destination(call, FILE, model);
    boolean dot = analysis.yieldsGraph() && text != null && endsWith(text, ".dot");
    format = Format.chosen(call, formats(analysis), dot ? Format.DOT : Format.TABLE);
    plot = destination(call, PLOT, model);
    if (plot != null && !endsWith(plot, ".svg") && !endsWith(plot, ".png")) {
      throw new CallException(PLOT + ": " + plot.file() + " must end in .svg or .png");
    }
    if (plot != null && text != null && plot.isSameFile(text.file())) {
      throw new CallException(FILE + " and " + PLOT + " name the same file");
    }
  }

  static void addOptions(Analysis analysis, CommandSpec syntax) {
    syntax.addOption(Format.option(formats(analysis)));
    syntax.addOption(fileOption(FILE, "Writes the result there, not to standard output."));
    if (!analysis.yieldsGraph()) {
      syntax.addOption(fileOption(PLOT, "Also draws the result, as .svg or .png."));
    }
  }

  private static List<Format> formats(Analysis analysis) {
    return analysis.yieldsGraph()
        ? List.of(Format.values())
        : List.of(Format.TABLE, Format.CSV, Format.JSON);
  }

  void write(Result result, String title, String quantity) {
    String rendered = format.render(result, title);
    if (text == null) {
      console.print(rendered);
    } else {
      text.write(rendered.getBytes(UTF_8));
    }
    if (plot != null) {
      Plot picture = new Plot(result, title, quantity);
      plot.write(endsWith(plot, ".svg") ? picture.svg() : picture.png());
    }
  }

  private static OptionSpec fileOption(String flag, String description) {
    return OptionSpec.builder(flag)
        .paramLabel("FILE")
        .description(description)
        .type(String.class)
        .build();
  }

  private static @Nullable Destination destination(ParseResult call, String flag, Path model) {
    return call.hasMatchedOption(flag)
        ? Destination.checked(flag, call.matchedOptionValue(flag, ""), model)
        : null;
  }

  private static boolean endsWith(Destination destination, String extension) {
    return destination.file().toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
