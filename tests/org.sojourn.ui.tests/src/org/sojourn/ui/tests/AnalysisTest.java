package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Widgets.await;
import static org.sojourn.ui.tests.Widgets.labelled;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.sojourn.analysis.Engine;

/** From a right-click to the Results view. */
class AnalysisTest extends InWorkbench {
  @Test
  void theWindowIsTitledSojourn() {
    assertTrue(workbench.window.getText().endsWith("Sojourn"), workbench.window.getText());
  }

  @Test
  void steadyStateOfAnExample() throws CoreException {
    workbench.choose(workbench.menuOf(examples.getFile("rejuvenation.sjn")), "Steady State");

    String notes = workbench.finalNotes();
    assertTrue(notes.contains("Engine: regenerative, because "), notes);
    assertEquals("unavailable", workbench.row(0).get(0));
    // The value is Sirio 2.0.3's.
    assertWithinError(0.006735393408, 1e-9, workbench.row(0));
    await("the plot", workbench::plotsSomething);
  }

  @Test
  void transientAsksForItsTimes() throws CoreException {
    workbench.choose(
        workbench.menuOf(file("transient.sjn", MACHINE)),
        "Transient...",
        dialog -> {
          assertFalse(dialog.getDefaultButton().isEnabled());
          labelled(dialog, "Until", Text.class).setText("3");
          labelled(dialog, "Step", Text.class).setText("-1");
          assertFalse(dialog.getDefaultButton().isEnabled());
          labelled(dialog, "Step", Text.class).setText("0.1");
          assertTrue(dialog.getDefaultButton().isEnabled());
        });

    String notes = workbench.finalNotes();
    assertTrue(notes.contains("--until 3  --step 0.1"), notes);
    assertEquals("2.5", workbench.row(25).get(0));
    // The first failure is uniform on [2, 4], and no repair ends before 3.
    assertWithinError(0.25, 0, workbench.row(25));
    await("the plot", workbench::plotsSomething);
  }

  @Test
  void theEditorsMenuAnalysesUnsavedText() throws CoreException {
    IEditorPart editor = IDE.openEditor(workbench.page, file("unsaved.sjn", MACHINE));
    assertEquals("org.eclipse.ui.genericeditor.GenericEditor", editor.getSite().getId());
    StyledText text = (StyledText) editor.getAdapter(Control.class);
    text.replaceTextRange(MACHINE.indexOf("(1)"), 3, "(3)");

    workbench.choose(text.getMenu(), "Steady State");

    assertTrue(workbench.finalNotes().contains("(unsaved text)"));
    assertWithinError(0.5, 0, workbench.row(0));
    assertTrue(editor.isDirty());
  }

  @Test
  void anErrorReplacesTheNumbersAndLeadsToItsPlace() throws CoreException {
    workbench.choose(workbench.menuOf(file("good.sjn", MACHINE)), "Steady State");
    workbench.finalNotes();
    String faulty = MACHINE.replace("-> Down", "-> Dawn");
    workbench.choose(workbench.menuOf(file("faulty.sjn", faulty)), "Steady State");

    int place = workbench.finalNotes().indexOf("faulty.sjn:3:26: ");
    assertTrue(place > 0, workbench.finalNotes());
    assertFalse(workbench.numbers().getVisible());

    Event click = new Event();
    click.setBounds(workbench.notes().getTextBounds(place + 2, place + 2));
    workbench.notes().notifyListeners(SWT.MouseUp, click);
    ITextSelection caret =
        (ITextSelection)
            workbench.page.getActiveEditor().getSite().getSelectionProvider().getSelection();
    assertEquals(faulty.indexOf("Dawn"), caret.getOffset());
  }

  @Test
  void aPartialResultIsShownAsSuch() throws CoreException {
    workbench.choose(
        workbench.menuOf(file("partial.sjn", MACHINE)),
        "Steady State with Options...",
        dialog -> {
          labelled(dialog, "Engine", Combo.class).setText("regenerative");
          labelled(dialog, "Accuracy", Text.class).setText("1e-30");
        });

    assertTrue(workbench.finalNotes().contains("Partial result"), workbench.finalNotes());
    assertWithinError(0.25, 0, workbench.row(0));
  }

  @Test
  void aRunShowsProgressAndCanBeCancelled() throws CoreException {
    ServiceRegistration<Engine> registration =
        FrameworkUtil.getBundle(getClass())
            .getBundleContext()
            .registerService(Engine.class, new EndlessEngine(), null);
    try {
      workbench.choose(
          workbench.menuOf(file("endless.sjn", MACHINE)),
          "Steady State with Options...",
          dialog -> labelled(dialog, "Engine", Combo.class).setText("endless"));
      await("progress", () -> workbench.notes().getText().endsWith("pondering, 50%"));

      var bars = workbench.page.findView("org.sojourn.ui.results").getViewSite().getActionBars();
      ((ActionContributionItem) bars.getToolBarManager().getItems()[0]).getAction().run();

      assertTrue(workbench.finalNotes().endsWith("Cancelled."));
    } finally {
      registration.unregister();
    }
  }

  @Test
  void otherFilesHaveNoSojournMenu() throws CoreException {
    assertTrue(Widgets.item(workbench.menuOf(file("notes.txt", "")), "Sojourn").isEmpty());
  }
}
