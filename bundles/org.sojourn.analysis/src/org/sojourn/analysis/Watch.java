package org.sojourn.analysis;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** What an engine polls while it works: cancellation, the timeout, and the display of progress. */
public final class Watch {
  private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

  private final Monitor monitor;
  private final long began = System.nanoTime();
  private final @Nullable Duration timeout;
  private long lastReport = began;

  /** Starts the clock. */
  public Watch(Monitor monitor, @Nullable Duration timeout) {
    this.monitor = monitor;
    this.timeout = timeout;
  }

  /** Returns the seconds since the start. */
  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /**
   * Reports progress and tells whether time is left, for work that can give a partial result.
   *
   * @throws CancellationException if the user has cancelled
   */
  public boolean proceed(String stage, double fraction) {
    long now = System.nanoTime();
    if (now - lastReport >= NANOS_BETWEEN_REPORTS) {
      lastReport = now;
      monitor.progress(stage, fraction);
    }
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    return !isOutOfTime();
  }

  /** Like {@link #proceed}, but throws {@link LimitException} when the time is up. */
  public void check(String stage, double fraction) {
    if (!proceed(stage, fraction)) {
      throw new LimitException(timeoutMessage());
    }
  }

  /** Tells whether the timeout has passed. */
  public boolean isOutOfTime() {
    return timeout != null && Duration.ofNanos(System.nanoTime() - began).compareTo(timeout) > 0;
  }

  /** Says that the time is up, and what to try. */
  public String timeoutMessage() {
    return "the time ran out; try a longer --timeout or a larger --error";
  }
}
