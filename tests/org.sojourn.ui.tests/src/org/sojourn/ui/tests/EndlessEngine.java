package org.sojourn.ui.tests;

import java.util.concurrent.locks.LockSupport;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;

/** Works until it is cancelled. */
final class EndlessEngine implements Engine {
  @Override
  public String name() {
    return "endless";
  }

  @Override
  public Support supports(Task task) {
    return new Support.Offer(
        0,
        "it has time",
        () -> {
          while (true) {
            task.watch().check("pondering", 0.5);
            LockSupport.parkNanos(10_000_000);
          }
        });
  }
}
