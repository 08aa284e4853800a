package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;

/** Finds and operates SWT widgets, on the UI thread. */
final class Widgets {
  /** Only turns a hang into a failure; no test is about speed. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private Widgets() {}

  /** Runs the event loop until a condition holds. */
  static void await(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      if (!display.readAndDispatch()) {
        if (condition.getAsBoolean()) {
          return;
        }
        display.timerExec(20, () -> {});
        display.sleep();
      }
      assertTrue(Instant.now().isBefore(deadline), "waited in vain for " + what);
    }
  }

  static <T extends Control> Stream<T> all(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  static <T extends Control> T first(Control root, Class<T> type) {
    return all(root, type).findFirst().orElseThrow();
  }

  /** Returns the control that follows a label. */
  static <T extends Control> T labelled(Control root, String text, Class<T> type) {
    Label label =
        all(root, Label.class).filter(l -> l.getText().startsWith(text)).findFirst().orElseThrow();
    List<Control> siblings = List.of(label.getParent().getChildren());
    return type.cast(siblings.get(siblings.indexOf(label) + 1));
  }

  /** Has a menu filled as when it opens, and looks for an item. */
  static Optional<MenuItem> item(Menu menu, String text) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems()).filter(item -> item.getText().equals(text)).findFirst();
  }

  static void click(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }
}
