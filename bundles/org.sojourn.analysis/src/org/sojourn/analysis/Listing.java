package org.sojourn.analysis;

import java.util.List;

/**
 * Rows that go with a result, such as the classes of a graph or the firings of a run.
 *
 * @param rows each has one cell for each column
 */
public record Listing(String name, List<Column> columns, List<List<String>> rows) {
  /** Copies the lists. */
  public Listing {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** A heading. The cells of a numeric column are decimal numbers, or {@code inf}. */
  public record Column(String name, boolean numeric) {}
}
