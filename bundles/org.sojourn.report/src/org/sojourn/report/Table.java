package org.sojourn.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;

/** A result in rows: one for each time, or for each measure where there are no times. */
public final class Table {
  private final Result result;
  private final UnaryOperator<String> name;
  private final UnaryOperator<String> errorHeading;
  private final Function<Estimate, List<String>> valueAndError;

  Table(
      Result result,
      UnaryOperator<String> name,
      UnaryOperator<String> errorHeading,
      Function<Estimate, List<String>> valueAndError) {
    this.result = result;
    this.name = name;
    this.errorHeading = errorHeading;
    this.valueAndError = valueAndError;
  }

  /** Returns the table for people to read, with {@link Rounded} numbers. */
  public static Table rounded(Result result) {
    return new Table(
        result,
        Names::printable,
        measure -> "error",
        estimate -> {
          Rounded rounded = Rounded.of(estimate);
          return List.of(rounded.value(), rounded.error());
        });
  }

  /** Returns the title of each column. */
  public List<String> headings() {
    if (!hasTimes()) {
      return List.of("measure", "value", "error");
    }
    List<String> headings = new ArrayList<>(List.of("time"));
    for (Series series : result.measures()) {
      headings.add(name.apply(series.name()));
      headings.add(name.apply(errorHeading.apply(series.name())));
    }
    return headings;
  }

  /** Returns the number of rows, without the headings. */
  public int size() {
    return hasTimes() ? result.times().size() : result.measures().size();
  }

  /** Returns the cells of a row, which are formatted on demand. */
  public List<String> row(int index) {
    List<String> cells = new ArrayList<>();
    if (hasTimes()) {
      cells.add(time(result.times().get(index)));
      for (Series series : result.measures()) {
        cells.addAll(valueAndError.apply(series.estimates().get(index)));
      }
    } else {
      Series series = result.measures().get(index);
      cells.add(name.apply(series.name()));
      cells.addAll(valueAndError.apply(series.estimates().get(0)));
    }
    return cells;
  }

  boolean hasTimes() {
    return !result.times().isEmpty();
  }

  static String time(BigDecimal time) {
    return time.stripTrailingZeros().toPlainString();
  }
}
