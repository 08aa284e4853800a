package org.sojourn.analysis;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a query is to be answered.
 *
 * @param engine the name of an engine, or {@link #AUTO}
 * @param askedError the accuracy asked: absolute for values up to 1, relative above; null leaves it
 *     to the engine
 * @param timeout null for none
 * @param askedStates the most discrete states that may be visited; null leaves it to the engine
 * @param threads the most threads that an engine may keep busy; 0 for one on each core
 */
public record Settings(
    String engine,
    @Nullable Double askedError,
    @Nullable Duration timeout,
    @Nullable Integer askedStates,
    long seed,
    int threads) {
  /** The engine name that leaves the choice to {@link Solver}. */
  public static final String AUTO = "auto";

  /** What applies where the user says nothing. */
  public static final Settings DEFAULT = new Settings(AUTO, null, null, null, 1, 0);

  private static final double EXACT_ERROR = 1e-6;
  private static final double SAMPLED_ERROR = 1e-3;
  private static final int USUAL_STATES = 200_000;

  /** Checks the ranges. */
  public Settings {
    if (askedError != null && !(askedError > 0 && askedError < 1)) {
      throw new IllegalArgumentException(
          "the error must lie between 0 and 1, not be " + askedError);
    }
    if (timeout != null && (timeout.isZero() || timeout.isNegative())) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    if (askedStates != null && askedStates < 1) {
      throw new IllegalArgumentException("the limit on states must be positive");
    }
    if (threads < 0) {
      throw new IllegalArgumentException("the number of threads must not be negative");
    }
  }

  /** Returns the accuracy that an exact engine must reach. */
  public double error() {
    return errorFor(Guarantee.BOUND);
  }

  /** Returns the accuracy that a result with this kind of error must have. */
  public double errorFor(Guarantee guarantee) {
    double usual = guarantee == Guarantee.CONFIDENCE ? SAMPLED_ERROR : EXACT_ERROR;
    return askedError != null ? askedError : usual;
  }

  /** Returns the limit on states for an engine that keeps an object for each. */
  public int maxStates() {
    return maxStatesOr(USUAL_STATES);
  }

  /** Returns the limit on states that was asked, or else the engine's own default. */
  public int maxStatesOr(int usual) {
    return askedStates != null ? askedStates : usual;
  }

  /** Returns the number of threads to use. */
  public int parallelism() {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  /** Returns these settings with another engine. */
  public Settings withEngine(String name) {
    return new Settings(name, askedError, timeout, askedStates, seed, threads);
  }

  /** Returns these settings with another accuracy. */
  public Settings withError(double accuracy) {
    return new Settings(engine, accuracy, timeout, askedStates, seed, threads);
  }
}
