package org.sojourn.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.Table;

/** Shows a {@link Table}, formatting only the rows in sight. */
final class ResultTable {
  private static final int PADDING = 24;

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
            List<String> cells = shown.row(event.index);
            ((TableItem) event.item).setText(cells.toArray(String[]::new));
            // Columns must not change while the table paints.
            widget.getDisplay().asyncExec(() -> widen(cells));
          }
        });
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
