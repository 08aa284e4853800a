package org.sojourn.tests;

import java.util.concurrent.locks.LockSupport;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;

/** Reports progress for ever, unless the time runs out. */
public final class EndlessEngine implements Engine {
  @Override
  public String name() {
    return "endless";
  }

  @Override
  public Support supports(Task task) {
    while (true) {
      task.watch().check("pondering", 0.25);
      LockSupport.parkNanos(10_000_000);
    }
  }
}
