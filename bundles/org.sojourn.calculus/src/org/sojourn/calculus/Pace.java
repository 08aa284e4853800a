package org.sojourn.calculus;

import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Watch;

/** Looks at the watch now and then, on behalf of code that knows nothing of the task. */
final class Pace implements Runnable {
  private static final int CALLS_PER_LOOK = 16;

  private final Watch watch;
  private String stage = "exploring states";
  private double fraction = Double.NaN;
  private boolean finishing;
  private int calls;

  Pace(Watch watch) {
    this.watch = watch;
  }

  void announce(String newStage, double newFraction) {
    stage = newStage;
    fraction = newFraction;
  }

  /** Ignores the timeout from now on, so that a partial result can be put together. */
  void finishAnyway() {
    finishing = true;
  }

  @Override
  public void run() {
    if (++calls % CALLS_PER_LOOK == 0 && !watch.proceed(stage, fraction) && !finishing) {
      throw new LimitException(watch.timeoutMessage());
    }
  }
}
