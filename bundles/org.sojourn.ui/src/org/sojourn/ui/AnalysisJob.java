package org.sojourn.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Monitor;
import org.sojourn.request.Response;
import org.sojourn.request.Stages;

/** Carries out a run in the background. */
final class AnalysisJob extends Job {
  private final Run run;
  private final Consumer<String> stages;
  private volatile @Nullable Response response;

  /** {@code stages} is told, on the job's thread, what the engine is at. */
  AnalysisJob(Run run, Consumer<String> stages) {
    super(run.title());
    this.run = run;
    this.stages = stages;
  }

  /** Returns null unless the job has run to its end. */
  @Nullable Response response() {
    return response;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    // Engines know how far each stage is, but not how many stages there will be.
    progress.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      response =
          run.execute(
              new Monitor() {
                @Override
                public void progress(String stage, double fraction) {
                  String text = Stages.describe(stage, fraction);
                  progress.subTask(text);
                  stages.accept(text);
                }

                @Override
                public boolean isCancelled() {
                  return progress.isCanceled();
                }
              });
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    }
  }
}
