package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Result;

/** A result as aligned columns for a terminal, followed by its summary. */
public final class TextReport {
  private static final int GAP = 2;

  private TextReport() {}

  /** Returns the lines, each ended by a line feed. */
  public static String of(Result result) {
    Table table = Table.rounded(result);
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      rows.add(table.row(row));
    }
    List<String> headings = table.headings();
    for (int column = table.hasTimes() ? 0 : 1; column < headings.size(); column++) {
      alignPoints(rows, column);
    }
    rows.add(0, headings);
    return layOut(rows) + "\n" + String.join("\n", Summary.of(result)) + "\n";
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
    while (end < number.length() && number.charAt(end) != '.' && number.charAt(end) != 'e') {
      end++;
    }
    return end;
  }

  private static String layOut(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    int last = widths.length - 1;
    for (List<String> row : rows) {
      for (int column = 0; column < last; column++) {
        String cell = row.get(column);
        text.append(cell).append(" ".repeat(widths[column] - width(cell) + GAP));
      }
      text.append(row.get(last)).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
