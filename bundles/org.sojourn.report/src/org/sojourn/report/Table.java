package org.sojourn.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Listing.Column;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;

/** Rows under headings. The cells are formatted on demand. */
public final class Table {
  private final List<Column> columns;
  private final int size;
  private final IntFunction<List<String>> cells;
  private final UnaryOperator<String> text;

  /** {@code text} is applied to the headings, and to each cell that is not a number. */
  private Table(
      List<Column> columns, int size, IntFunction<List<String>> cells, UnaryOperator<String> text) {
    this.columns = columns;
    this.size = size;
    this.cells = cells;
    this.text = text;
  }

  /** Returns the measures for people to read, with {@link Rounded} numbers. */
  public static Table rounded(Result result) {
    return ofMeasures(
        result,
        Names::printable,
        measure -> "error",
        estimate -> {
          Rounded rounded = Rounded.of(estimate);
          return List.of(rounded.value(), rounded.error());
        });
  }

  /** Returns a listing for people to read. */
  public static Table of(Listing listing) {
    return of(listing, Names::printable);
  }

  static Table of(Listing listing, UnaryOperator<String> text) {
    return new Table(listing.columns(), listing.rows().size(), listing.rows()::get, text);
  }

  /** Has a row for each time, or for each measure where there are no times. */
  static Table ofMeasures(
      Result result,
      UnaryOperator<String> text,
      UnaryOperator<String> errorHeading,
      Function<Estimate, List<String>> valueAndError) {
    List<Series> measures = result.measures();
    if (result.times().isEmpty()) {
      List<Column> columns =
          List.of(
              new Column("measure", false), new Column("value", true), new Column("error", true));
      IntFunction<List<String>> cells =
          index -> {
            Series series = measures.get(index);
            List<String> row = new ArrayList<>(List.of(series.name()));
            row.addAll(valueAndError.apply(series.estimates().get(0)));
            return row;
          };
      return new Table(columns, measures.size(), cells, text);
    }
    List<Column> columns = new ArrayList<>(List.of(new Column("time", true)));
    for (Series series : measures) {
      columns.add(new Column(series.name(), true));
      columns.add(new Column(errorHeading.apply(series.name()), true));
    }
    IntFunction<List<String>> cells =
        index -> {
          List<String> row = new ArrayList<>(List.of(time(result.times().get(index))));
          measures.forEach(
              series -> row.addAll(valueAndError.apply(series.estimates().get(index))));
          return row;
        };
    return new Table(columns, result.times().size(), cells, text);
  }

  /** Returns the title of each column. */
  public List<String> headings() {
    return columns.stream().map(Column::name).map(text).toList();
  }

  /** Tells whether a column holds numbers. */
  public boolean isNumeric(int column) {
    return columns.get(column).numeric();
  }

  /** Returns the number of rows, without the headings. */
  public int size() {
    return size;
  }

  /** Returns the cells of a row, in a new list. */
  public List<String> row(int index) {
    List<String> row = new ArrayList<>(cells.apply(index));
    for (int column = 0; column < row.size(); column++) {
      if (!isNumeric(column)) {
        row.set(column, text.apply(row.get(column)));
      }
    }
    return row;
  }

  static String time(BigDecimal time) {
    return time.stripTrailingZeros().toPlainString();
  }
}
