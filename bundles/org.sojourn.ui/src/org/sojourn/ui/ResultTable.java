package org.sojourn.ui;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.Table;

/** Shows a {@link Table}, formatting only the rows in sight. */
final class ResultTable {
  private static final int PADDING = 24;

  /** More than any number has. */
  private static final int MOST_CHARACTERS = 80;

  private final org.eclipse.swt.widgets.Table widget;
  private @Nullable Table shown;

  ResultTable(Composite parent) {
    widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
    widget.addListener(
        SWT.SetData,
        event -> {
          if (shown != null) {
            List<String> cells =
                shown.row(event.index).stream().map(ResultTable::abridged).toList();
            ((TableItem) event.item).setText(cells.toArray(String[]::new));
            // Columns must not change while the table paints.
            widget.getDisplay().asyncExec(() -> widen(cells));
          }
        });
  }

  Control control() {
    return widget;
  }

  /** Tells a listener the whole cells of each row that the user selects. */
  void onSelection(Consumer<List<String>> listener) {
    widget.addListener(
        SWT.Selection,
        event -> {
          if (shown != null && widget.getSelectionIndex() >= 0) {
            listener.accept(shown.row(widget.getSelectionIndex()));
          }
        });
  }

  static boolean isAbridged(String cell) {
    return cell.codePointCount(0, cell.length()) > MOST_CHARACTERS;
  }

  private static String abridged(String cell) {
    return isAbridged(cell)
        ? cell.substring(0, cell.offsetByCodePoints(0, MOST_CHARACTERS)) + " …"
        : cell;
  }

  void show(Table table) {
    widget.removeAll();
    for (TableColumn column : widget.getColumns()) {
      column.dispose();
    }
    shown = table;
    List<String> headings = table.headings();
    GC gc = new GC(widget);
    for (int index = 0; index < headings.size(); index++) {
      TableColumn column = new TableColumn(widget, SWT.LEFT);
      column.setText(headings.get(index).replace("&", "&&"));
      column.setWidth(PADDING + gc.stringExtent(headings.get(index)).x);
    }
    gc.dispose();
    widget.setItemCount(table.size());
  }

  /** A number cut short could lose its exponent, so columns grow as rows come into sight. */
  private void widen(List<String> cells) {
    if (widget.isDisposed() || cells.size() != widget.getColumnCount()) {
      return;
    }
    GC gc = new GC(widget);
    for (int index = 0; index < cells.size(); index++) {
      TableColumn column = widget.getColumn(index);
      int needed = PADDING + gc.stringExtent(cells.get(index)).x;
      if (needed > column.getWidth()) {
        column.setWidth(needed);
      }
    }
    gc.dispose();
  }
}
