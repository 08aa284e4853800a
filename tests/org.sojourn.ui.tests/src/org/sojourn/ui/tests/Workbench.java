package org.sojourn.ui.tests;

import static org.sojourn.ui.tests.Widgets.all;
import static org.sojourn.ui.tests.Widgets.await;
import static org.sojourn.ui.tests.Widgets.first;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;

/** What a user does and sees in the product's window. */
final class Workbench {
  final IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  final Shell window = page.getWorkbenchWindow().getShell();

  /** Selects a file in the Project Explorer and returns its context menu. */
  Menu menuOf(IFile file) throws PartInitException {
    IViewPart explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
    Tree tree = first(window, Tree.class);
    await(
        "the selection of " + file,
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
          return tree.getSelectionCount() == 1 && file.equals(tree.getSelection()[0].getData());
        });
    return tree.getMenu();
  }

  void choose(Menu context, String label) {
    Menu sojourn = Widgets.item(context, "Sojourn").orElseThrow().getMenu();
    Widgets.click(Widgets.item(sojourn, label).orElseThrow());
    sojourn.notifyListeners(SWT.Hide, new Event());
    context.notifyListeners(SWT.Hide, new Event());
  }

  /** Chooses an item that opens a dialog, fills that in and presses its default button. */
  void choose(Menu context, String label, Consumer<Shell> filling) {
    Display display = window.getDisplay();
    CompletableFuture<Shell> opened = new CompletableFuture<>();
    CompletableFuture<Void> filled =
        opened.thenAccept(
            dialog -> {
              try {
                filling.accept(dialog);
                Widgets.click(dialog.getDefaultButton());
              } finally {
                if (!dialog.isDisposed()) {
                  dialog.close();
                }
              }
            });
    Listener watcher =
        event -> {
          if (event.widget instanceof Shell dialog) {
            display.asyncExec(() -> opened.complete(dialog));
          }
        };
    display.addFilter(SWT.Show, watcher);
    try {
      choose(context, label);
    } finally {
      display.removeFilter(SWT.Show, watcher);
    }
    await("the dialog", filled::isDone);
    filled.join();
  }

  StyledText notes() {
    return first(numbers().getParent(), StyledText.class);
  }

  /** Waits for the end of the run, and returns what the Results view says about it. */
  String finalNotes() {
    await("the end of the run", () -> !notes().getText().contains("\nRunning"));
    return notes().getText();
  }

  /** Returns the part of the Results view that holds the table and the plot. */
  SashForm numbers() {
    return all(window, SashForm.class)
        .filter(form -> Arrays.stream(form.getChildren()).anyMatch(Table.class::isInstance))
        .findFirst()
        .orElseThrow();
  }

  List<String> row(int index) {
    return row(first(numbers(), Table.class), index);
  }

  /** Turns to the tab of a listing, and returns its content. */
  Control listing(String title) {
    CTabFolder tabs = first(numbers(), CTabFolder.class);
    CTabItem tab =
        Arrays.stream(tabs.getItems())
            .filter(t -> t.getText().equals(title))
            .findFirst()
            .orElseThrow();
    tabs.setSelection(tab);
    return tab.getControl();
  }

  static List<String> row(Table table, int index) {
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(column -> table.getItem(index).getText(column))
        .toList();
  }

  /** Tells whether the plot shows anything in the blue of the first measure. */
  boolean plotsSomething() {
    Control canvas = first(numbers(), Canvas.class);
    Image image = new Image(window.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    GC gc = new GC(image);
    Event paint = new Event();
    paint.gc = gc;
    canvas.notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return IntStream.range(0, pixels.width * pixels.height)
        .map(i -> pixels.getPixel(i % pixels.width, i / pixels.width))
        .mapToObj(pixels.palette::getRGB)
        .anyMatch(colour -> colour.blue - colour.red > 100);
  }
}
