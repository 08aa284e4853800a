package org.sojourn.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.sojourn.analysis.Result;
import org.sojourn.report.CsvReport;
import org.sojourn.report.DotReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.Plot;
import org.sojourn.request.Response;

/** Writes the result on show to a file, in the form that the file's extension names. */
final class SaveAction extends Action {
  private static final String TITLE = "Save the Result";

  private final Supplier<Shell> shell;
  private final Map<String, Supplier<byte[]>> contentByExtension = new LinkedHashMap<>();
  private Path suggestion = Path.of("");

  SaveAction(Supplier<Shell> shell) {
    super(TITLE + "...");
    this.shell = shell;
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_ETOOL_SAVEAS_EDIT));
    setEnabled(false);
  }

  void offer(Run run, Response response) {
    if (response.numbers().isEmpty()) {
      return;
    }
    Result result = response.numbers().get();
    String name = run.model().name();
    String title = response instanceof Response.Answer ? name : name + " (partial result)";
    Supplier<Plot> plot = () -> new Plot(result, title, run.request().quantity());
    contentByExtension.put("csv", () -> CsvReport.of(result).getBytes(UTF_8));
    contentByExtension.put("json", () -> JsonReport.of(result).getBytes(UTF_8));
    if (run.request().analysis().yieldsGraph()) {
      contentByExtension.put("dot", () -> DotReport.of(result, title).getBytes(UTF_8));
    } else {
      contentByExtension.put("svg", () -> plot.get().svg());
      contentByExtension.put("png", () -> plot.get().png());
    }
    String stem = name.substring(0, name.lastIndexOf('.'));
    suggestion =
        run.model().path().resolveSibling(stem + "-" + run.request().analysis().command() + ".csv");
    setEnabled(true);
  }

  void withdraw() {
    contentByExtension.clear();
    setEnabled(false);
  }

  @Override
  public void run() {
    String extensions = "." + String.join(", .", contentByExtension.keySet());
    FileDialog dialog = new FileDialog(shell.get(), SWT.SAVE);
    dialog.setText(TITLE + " (" + extensions + ")");
    dialog.setOverwrite(true);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    String file = dialog.open();
    if (file == null) {
      return;
    }
    Supplier<byte[]> content =
        contentByExtension.get(file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    if (content == null) {
      MessageDialog.openError(shell.get(), TITLE, "The name must end in one of " + extensions);
      return;
    }
    try {
      Files.write(Path.of(file), content.get());
      IWorkspaceRoot workspace = ResourcesPlugin.getWorkspace().getRoot();
      for (IFile written : workspace.findFilesForLocationURI(Path.of(file).toUri())) {
        written.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (IOException | CoreException failure) {
      MessageDialog.openError(shell.get(), TITLE, "Cannot write " + failure.getMessage());
    }
  }
}
