package org.sojourn.branding;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.osgi.framework.FrameworkUtil;

/** Copies the examples into a new workspace, once: from then on they are the user's. */
public final class ExamplesProject implements IStartup {
  private static final String FOLDER = "/examples/";
  private static final QualifiedName OFFERED =
      new QualifiedName("org.sojourn.branding", "examples");

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject("Examples");
    try {
      if (project.exists() || workspace.getRoot().getPersistentProperty(OFFERED) != null) {
        return;
      }
      workspace.run(monitor -> create(project), null);
      workspace.getRoot().setPersistentProperty(OFFERED, "true");
      IResource[] members = project.members();
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> reveal(members));
    } catch (CoreException failure) {
      ILog.of(ExamplesProject.class).error("Cannot create the Examples project", failure);
    }
  }

  private static void create(IProject project) throws CoreException {
    project.create(null);
    project.open(null);
    for (URL entry :
        Collections.list(
            FrameworkUtil.getBundle(ExamplesProject.class).findEntries(FOLDER, "*.*", true))) {
      IFile file = project.getFile(entry.getPath().substring(FOLDER.length()));
      if (!file.exists()) {
        createFolder(file.getParent());
        try (InputStream content = entry.openStream()) {
          file.create(content, false, null);
        } catch (IOException failure) {
          throw new CoreException(Status.error("Cannot read " + entry, failure));
        }
      }
    }
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(false, true, null);
    }
  }

  /** Selecting a model unfolds its project. */
  private static void reveal(IResource[] members) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window != null
        && window.getActivePage().findView(IPageLayout.ID_PROJECT_EXPLORER)
            instanceof ISetSelectionTarget explorer) {
      for (IResource member : members) {
        if ("sjn".equals(member.getFileExtension())) {
          explorer.selectReveal(new StructuredSelection(member));
          return;
        }
      }
    }
  }
}
