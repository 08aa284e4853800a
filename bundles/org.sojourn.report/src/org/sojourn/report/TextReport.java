package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Result;

/** A result as aligned columns for a terminal, followed by its summary. */
public final class TextReport {
  private static final int GAP = 2;

  /** A longer cell pushes its own row out of line, and leaves the other rows readable. */
  private static final int WIDEST = 80;

  private TextReport() {}

  /** Returns the lines, each ended by a line feed. */
  public static String of(Result result) {
    StringBuilder text = new StringBuilder();
    if (!result.measures().isEmpty()) {
      text.append(aligned(Table.rounded(result))).append('\n');
    }
    for (Listing listing : result.details().listings()) {
      text.append(Summary.title(listing)).append(":\n");
      text.append(aligned(Table.of(listing))).append('\n');
    }
    return text + String.join("\n", Summary.of(result)) + "\n";
  }

  private static String aligned(Table table) {
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      rows.add(table.row(row));
    }
    List<String> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      if (table.isNumeric(column)) {
        alignPoints(rows, column);
      }
    }
    rows.add(0, headings);
    return layOut(rows);
  }

  private static void alignPoints(List<List<String>> rows, int column) {
    int widest = rows.stream().mapToInt(row -> beforePoint(row.get(column))).max().orElse(0);
    for (List<String> row : rows) {
      String number = row.get(column);
      row.set(column, " ".repeat(widest - beforePoint(number)) + number);
    }
  }

  private static int beforePoint(String number) {
    int end = 0;
    while (end < number.length() && ".eE".indexOf(number.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static String layOut(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.min(WIDEST, Math.max(widths[column], width(row.get(column))));
      }
    }
    StringBuilder text = new StringBuilder();
    int last = widths.length - 1;
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < last; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - width(cell)) + GAP));
      }
      text.append((line + row.get(last)).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
