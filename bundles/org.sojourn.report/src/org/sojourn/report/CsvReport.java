package org.sojourn.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sojourn.analysis.Result;

/** A result as comma-separated values, with every digit of each number. */
public final class CsvReport {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private CsvReport() {}

  /** Returns a line of headings and then the rows. */
  public static String of(Result result) {
    Table table =
        new Table(
            result,
            Names::inert,
            measure -> measure + " error",
            estimate ->
                List.of(Double.toString(estimate.value()), Double.toString(estimate.error())));
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(table.headings());
      for (int row = 0; row < table.size(); row++) {
        printer.printRecord(table.row(row));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
