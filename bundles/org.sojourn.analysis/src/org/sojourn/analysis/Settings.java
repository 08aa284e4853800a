package org.sojourn.analysis;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a query is to be answered.
 *
 * @param engine the name of an engine, or {@link #AUTO}
 * @param error the accuracy asked: absolute for values up to 1, relative above
 * @param timeout null for none
 * @param maxStates the most discrete states that an engine may visit
 */
public record Settings(String engine, double error, @Nullable Duration timeout, int maxStates) {
  /** The engine name that leaves the choice to {@link Solver}. */
  public static final String AUTO = "auto";

  /** What applies where the user says nothing. */
  public static final Settings DEFAULT = new Settings(AUTO, 1e-6, null, 200_000);

  /** Checks the ranges. */
  public Settings {
    if (!(error > 0 && error < 1)) {
      throw new IllegalArgumentException("the error must lie between 0 and 1, not be " + error);
    }
    if (timeout != null && (timeout.isZero() || timeout.isNegative())) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    if (maxStates < 1) {
      throw new IllegalArgumentException("the limit on states must be positive");
    }
  }

  /** Returns these settings with another engine. */
  public Settings withEngine(String name) {
    return new Settings(name, error, timeout, maxStates);
  }

  /** Returns these settings with another accuracy. */
  public Settings withError(double accuracy) {
    return new Settings(engine, accuracy, timeout, maxStates);
  }
}
