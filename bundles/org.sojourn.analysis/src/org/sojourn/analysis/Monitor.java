package org.sojourn.analysis;

/** A front end's view of a running analysis. It is called on the solving thread. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor SILENT = new Monitor() {};

  /**
   * Reports what is being done, at most a few times a second.
   *
   * @param fraction how much of this stage is done, from 0 to 1, or NaN if that is not known
   */
  default void progress(String stage, double fraction) {}

  /** Once this is true, the analysis ends with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
