package org.sojourn.ui;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.jspecify.annotations.Nullable;
import org.sojourn.request.Response;

/** Follows the latest run. Starting another run, or closing the view, cancels it. */
public final class ResultsView extends ViewPart {
  static final String ID = "org.sojourn.ui.results";

  private final Action cancel =
      new Action("Cancel the Analysis") {
        @Override
        public void run() {
          cancelJob();
        }
      };

  private final SaveAction save = new SaveAction(() -> getSite().getShell());

  @SuppressWarnings("NullAway.Init") // Eclipse calls createPartControl before anything else.
  private ResultPanel panel;

  private @Nullable Run latest;
  private @Nullable AnalysisJob job;

  @Override
  public void createPartControl(Composite parent) {
    panel = new ResultPanel(new Composite(parent, SWT.NONE), getSite().getPage());
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    cancel.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_ELCL_STOP));
    cancel.setEnabled(false);
    getViewSite().getActionBars().getToolBarManager().add(cancel);
    getViewSite().getActionBars().getToolBarManager().add(save);
  }

  void start(Run run) {
    cancelJob();
    Display display = getSite().getShell().getDisplay();
    AnalysisJob started =
        new AnalysisJob(run, stage -> later(display, run, () -> panel.showStage(stage)));
    started.addJobChangeListener(
        IJobChangeListener.onDone(
            done -> later(display, run, () -> finish(run, started.response(), done.getResult()))));
    latest = run;
    job = started;
    cancel.setEnabled(true);
    save.withdraw();
    panel.showStart(run);
    getSite().getService(IWorkbenchSiteProgressService.class).schedule(started);
  }

  /** Runs an update on the UI thread, unless the view has moved on by then. */
  @SuppressWarnings("ReferenceEquality") // Asking the same twice makes two runs.
  private void later(Display display, Run run, Runnable update) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (run == latest) {
              update.run();
            }
          });
    }
  }

  private void finish(Run run, @Nullable Response response, IStatus status) {
    job = null;
    cancel.setEnabled(false);
    if (response != null) {
      panel.showResponse(run, response);
      save.offer(run, response);
    } else if (status.matches(IStatus.CANCEL)) {
      panel.showEnd("Cancelled.");
    } else {
      panel.showEnd("Internal error: " + status.getException());
    }
  }

  private void cancelJob() {
    if (job != null) {
      job.cancel();
    }
  }

  @Override
  public void setFocus() {
    panel.setFocus();
  }

  @Override
  public void dispose() {
    latest = null;
    cancelJob();
    super.dispose();
  }
}
