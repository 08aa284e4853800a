package org.sojourn.ui;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Models on the left, their text on the right, and results below it. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("models", IPageLayout.LEFT, 0.24f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout.createFolder("results", IPageLayout.BOTTOM, 0.4f, editors).addView(ResultsView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(ResultsView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
