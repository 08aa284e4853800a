package org.sojourn.analysis;

import java.util.List;

/** The answer for one reward or measure: an estimate for each time, or a single one. */
public record Series(String name, List<Estimate> estimates) {
  /** Copies the list. */
  public Series {
    estimates = List.copyOf(estimates);
  }
}
