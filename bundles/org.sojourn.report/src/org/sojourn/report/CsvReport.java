package org.sojourn.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Listing.Column;
import org.sojourn.analysis.Result;

/**
 * A result as comma-separated values, with every digit of each number. Readers of CSV expect one
 * table, so listings go below the measures and add their columns to the right.
 */
public final class CsvReport {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final String LISTING = "listing";

  private CsvReport() {}

  /** Returns a line of headings and then the rows. */
  public static String of(Result result) {
    Table measures =
        Table.ofMeasures(
            result,
            Names::inert,
            measure -> measure + " error",
            estimate ->
                List.of(Numbers.allDigits(estimate.value()), Numbers.allDigits(estimate.error())));
    List<Listing> listings = listings(result);
    List<String> headings =
        new ArrayList<>(result.measures().isEmpty() ? List.of() : measures.headings());
    int first = headings.size();
    List<String> added = addedHeadings(listings);
    headings.addAll(added);

    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(headings);
      for (int row = 0; row < measures.size(); row++) {
        printer.printRecord(Arrays.copyOf(measures.row(row).toArray(), headings.size()));
      }
      for (Listing listing : listings) {
        Table table = Table.of(listing, Names::inert);
        int[] places =
            listing.columns().stream()
                .mapToInt(column -> first + added.indexOf(column.name()))
                .toArray();
        for (int row = 0; row < table.size(); row++) {
          Object[] record = new Object[headings.size()];
          record[first] = listing.name();
          List<String> cells = table.row(row);
          for (int column = 0; column < places.length; column++) {
            record[places[column]] = cells.get(column);
          }
          printer.printRecord(record);
        }
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static List<String> addedHeadings(List<Listing> listings) {
    List<String> names = new ArrayList<>();
    for (Listing listing : listings) {
      names.add(LISTING);
      listing.columns().forEach(column -> names.add(column.name()));
    }
    return names.stream().distinct().toList();
  }

  /** Without measures, the counts and the facts are the answer, so they make a listing too. */
  private static List<Listing> listings(Result result) {
    List<Listing> listings = new ArrayList<>(result.details().listings());
    if (result.measures().isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      result.statistics().forEach((name, count) -> rows.add(List.of(name, count.toString())));
      result.details().facts().forEach((name, holds) -> rows.add(List.of(name, holds.toString())));
      List<Column> columns = List.of(new Column("statistic", false), new Column("value", false));
      listings.add(new Listing("statistics", columns, rows));
    }
    return listings;
  }
}
