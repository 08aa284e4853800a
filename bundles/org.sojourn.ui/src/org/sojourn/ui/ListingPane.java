package org.sojourn.ui;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.sojourn.analysis.Listing;
import org.sojourn.report.Table;

/** A listing in pages. What the table abridges of the selected row is shown in full below it. */
final class ListingPane {
  /** Even a virtual table does some work for each of its rows, and a graph can have millions. */
  private static final int ROWS_A_PAGE = 1000;

  private static final int LINES_IN_FULL = 3;

  private final Listing listing;
  private final Composite root;
  private final ResultTable table;
  private final Text inFull;

  ListingPane(Composite parent, Listing listing) {
    this.listing = listing;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    table = new ResultTable(root);
    inFull = new Text(root, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.control());
    GridDataFactory.fillDefaults().hint(0, LINES_IN_FULL * inFull.getLineHeight()).applyTo(inFull);
    table.onSelection(this::showInFull);
    if (listing.rows().size() > ROWS_A_PAGE) {
      addPager();
    }
    showPage(0);
  }

  Control control() {
    return root;
  }

  private void addPager() {
    int rows = listing.rows().size();
    int pages = (rows + ROWS_A_PAGE - 1) / ROWS_A_PAGE;
    Composite pager = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(pager);
    new Label(pager, SWT.NONE).setText("Page");
    Spinner page = new Spinner(pager, SWT.BORDER);
    page.setValues(1, 1, pages, 0, 1, 10);
    page.addListener(SWT.Selection, event -> showPage(page.getSelection() - 1));
    new Label(pager, SWT.NONE)
        .setText(String.format(Locale.ROOT, "of %,d (%,d rows)", pages, rows));
  }

  private void showPage(int page) {
    int first = page * ROWS_A_PAGE;
    List<List<String>> rows =
        listing.rows().subList(first, Math.min(listing.rows().size(), first + ROWS_A_PAGE));
    table.show(Table.of(new Listing(listing.name(), listing.columns(), rows)));
    showInFull(List.of());
  }

  private void showInFull(List<String> cells) {
    StringJoiner text = new StringJoiner("\n");
    for (int column = 0; column < cells.size(); column++) {
      if (ResultTable.isAbridged(cells.get(column))) {
        text.add(listing.columns().get(column).name() + ": " + cells.get(column));
      }
    }
    inFull.setText(text.toString());
    inFull.setVisible(text.length() > 0);
    ((GridData) inFull.getLayoutData()).exclude = text.length() == 0;
    root.layout();
  }
}
