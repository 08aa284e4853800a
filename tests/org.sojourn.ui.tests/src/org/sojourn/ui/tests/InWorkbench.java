package org.sojourn.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Widgets.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The setting of a test that drives the product. Eclipse's error log must stay empty all along. */
abstract class InWorkbench {
  /** Up for 3 and down for 1 on average, so down for a quarter of the time. */
  static final String MACHINE =
      """
      net Machine {
        place Up = 1, Down
        transition fail: Up -> Down { delay uniform(2, 4) }
        transition repair: Down -> Up { delay deterministic(1) }
        reward down = Down
      }
      """;

  final Workbench workbench = new Workbench();
  final IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void awaitTheExamples() {
    Platform.addLogListener(log);
    await("the Examples project", () -> examples.getFile("rejuvenation.sjn").exists());
  }

  @AfterEach
  void nothingWasLogged() {
    workbench.page.closeAllEditors(false);
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
  }

  IFile file(String name, String text) throws CoreException {
    IFile file = examples.getFile(name);
    file.create(text.getBytes(UTF_8), true, false, null);
    return file;
  }

  static void assertWithinError(double expected, double uncertainty, List<String> row) {
    double error = Double.parseDouble(row.get(2));
    assertTrue(error <= 2e-6, row.toString());
    assertEquals(expected, Double.parseDouble(row.get(1)), error + uncertainty);
  }
}
