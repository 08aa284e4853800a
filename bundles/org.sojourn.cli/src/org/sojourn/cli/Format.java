package org.sojourn.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sojourn.analysis.Result;
import org.sojourn.report.CsvReport;
import org.sojourn.report.DotReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.TextReport;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The values of {@code --format}. */
enum Format {
  TABLE,
  CSV,
  JSON,
  DOT;

  private static final String FLAG = "--format";

  static OptionSpec option(List<Format> offered) {
    String exception = offered.contains(DOT) ? ", or dot if -o ends in .dot" : "";
    return OptionSpec.builder(FLAG)
        .paramLabel("FORMAT")
        .description("One of " + words(offered) + ". Default: " + TABLE.word() + exception + ".")
        .type(String.class)
        .build();
  }

  static Format chosen(ParseResult call, List<Format> offered, Format fallback) {
    String word = call.matchedOptionValue(FLAG, fallback.word());
    for (Format format : offered) {
      if (format.word().equals(word)) {
        return format;
      }
    }
    throw new CallException(FLAG + ": '" + word + "' is not one of " + words(offered));
  }

  String render(Result result, String title) {
    return switch (this) {
      case TABLE -> TextReport.of(result);
      case CSV -> CsvReport.of(result);
      case JSON -> JsonReport.of(result);
      case DOT -> DotReport.of(result, title);
    };
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String words(List<Format> formats) {
    return formats.stream().map(Format::word).collect(Collectors.joining(", "));
  }
}
