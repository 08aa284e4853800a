package org.sojourn.ui;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Timer;
import org.sojourn.compiler.InvalidModelException;

/** Lists a model's transitions in a drop-down, without making the dialog wait for the parser. */
final class TransitionNames {
  private TransitionNames() {}

  static void offerIn(Combo combo, ModelFile model) {
    Display display = combo.getDisplay();
    String unsavedText = model.unsavedText();
    Job.createSystem(
            "Reading the transitions",
            monitor -> {
              List<String> names = read(model, unsavedText);
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (!combo.isDisposed()) {
                        names.forEach(combo::add);
                      }
                    });
              }
            })
        .schedule();
  }

  private static List<String> read(ModelFile model, @Nullable String unsavedText) {
    try {
      return model.load(unsavedText, Map.of()).system().timers().stream().map(Timer::name).toList();
    } catch (InvalidModelException | ModelFault faulty) {
      // The run will report the fault, with its place.
      return List.of();
    }
  }
}
