package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Widgets.all;
import static org.sojourn.ui.tests.Widgets.await;
import static org.sojourn.ui.tests.Widgets.first;
import static org.sojourn.ui.tests.Widgets.labelled;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The analyses that count firings, reach a goal or build a graph. */
class MenuItemsTest extends InWorkbench {
  @Test
  void failuresAndRepairsAlternate() throws CoreException {
    workbench.choose(
        workbench.menuOf(file("embedded.sjn", MACHINE)),
        "Steady State with Options...",
        dialog -> tick(dialog, "Average over firings"));

    assertTrue(workbench.finalNotes().contains("--embedded"), workbench.finalNotes());
    assertWithinError(0.5, 0, workbench.row(0));
  }

  @Test
  void theMeanTimeToFailureIsTheMiddleOfItsRange() throws CoreException {
    workbench.choose(
        workbench.menuOf(file("mean.sjn", MACHINE)),
        "Mean Time...",
        dialog -> {
          assertFalse(dialog.getDefaultButton().isEnabled());
          labelled(dialog, "Goal", Text.class).setText("Down");
        });

    assertTrue(workbench.finalNotes().contains("--goal Down"), workbench.finalNotes());
    assertWithinError(3, 0, workbench.row(0));
  }

  @Test
  void aPathIsTypedOrPicked() throws CoreException {
    workbench.choose(
        workbench.menuOf(file("path.sjn", MACHINE.replace("repair", "'mend it'"))),
        "Path...",
        dialog -> {
          labelled(dialog, "Firings", Text.class).setText("fail");
          Combo next = labelled(dialog, "Append", Combo.class);
          await("the transitions", () -> next.getItemCount() == 2);
          next.select(1);
          Widgets.click(next);
          labelled(dialog, "Within", Text.class).setText("3.5");
        });

    assertTrue(workbench.finalNotes().contains("fail  'mend it'"), workbench.finalNotes());
    // The failure must come by 2.5.
    assertWithinError(0.25, 0, workbench.row(0));
    assertWithinError(5, 0, workbench.row(2));
  }

  /** The counts and the probability are those of Bucci, Piovosi, Sassoli and Vicario (2005). */
  @Test
  void classesComeWithTheirEdges() throws CoreException {
    IFile race = examples.getFile("three-way-race.sjn");
    workbench.choose(workbench.menuOf(race), "State Classes");
    assertTrue(workbench.finalNotes().contains("Bounded regeneration: yes"));
    assertEquals(8, table("Classes").getItemCount());
    assertEquals(13, table("Edges").getItemCount());

    workbench.choose(
        workbench.menuOf(race),
        "State Classes with Options...",
        dialog -> tick(dialog, "With densities and probabilities"));
    workbench.finalNotes();
    assertEquals(11, table("Classes").getItemCount());
    assertEquals(29.0 / 90, Double.parseDouble(Workbench.row(table("Edges"), 2).get(3)), 1e-9);

    table("Classes").setSelection(2);
    Widgets.click(table("Classes"));
    Text whole = first(workbench.listing("Classes"), Text.class);
    String density = Workbench.row(table("Classes"), 2).get(3);
    assertTrue(whole.getVisible() && density.endsWith(" …"), density);
    assertTrue(whole.getText().contains(density.replace(" …", "")), whole.getText());
  }

  @Test
  void aLargeGraphComesInPages() throws CoreException {
    String countdown = "net N { place A = 2500  transition t: A -> { delay interval(1, 2) } }";
    workbench.choose(workbench.menuOf(file("large.sjn", countdown)), "State Classes");
    workbench.finalNotes();

    Spinner page = first(workbench.listing("Classes"), Spinner.class);
    page.setSelection(page.getMaximum());
    Widgets.click(page);

    assertEquals(501, table("Classes").getItemCount());
    assertEquals(List.of("2000", "{A = 500}"), Workbench.row(table("Classes"), 0).subList(0, 2));
  }

  @Test
  void boundsComeWithTheirRunsUntilTheNextAnalysis() throws CoreException {
    IFile machine = file("bounds.sjn", MACHINE.replace("uniform(2, 4)", "exponential(1)"));
    workbench.choose(
        workbench.menuOf(machine),
        "Time Bounds...",
        dialog -> {
          labelled(dialog, "From", Combo.class).setText("fail");
          assertFalse(dialog.getDefaultButton().isEnabled());
          labelled(dialog, "To", Combo.class).setText("fail");
        });
    workbench.finalNotes();
    assertEquals(List.of("best", "1", "0"), workbench.row(0));
    assertEquals(List.of("worst", "inf", "0"), workbench.row(1));
    assertEquals("repair", Workbench.row(table("Best run"), 1).get(1));

    workbench.choose(workbench.menuOf(machine), "Steady State");
    workbench.finalNotes();
    assertEquals(1, all(workbench.numbers(), Table.class).count());
    await("the plot", workbench::plotsSomething);
  }

  private Table table(String title) {
    return first(workbench.listing(title), Table.class);
  }

  private static void tick(Shell dialog, String text) {
    Button box =
        all(dialog, Button.class).filter(b -> b.getText().equals(text)).findFirst().orElseThrow();
    box.setSelection(true);
    Widgets.click(box);
  }
}
