package org.sojourn.benchmarks;

import java.util.Map;

/**
 * An answer found with neither tool.
 *
 * @param uncertainty how far off these values may be
 * @param values by their index in a run; some may be left out
 */
record Reference(String source, double uncertainty, Map<Integer, Double> values) {
  /** Returns the greatest absolute difference. */
  double distance(Run run) {
    double greatest = 0;
    for (Map.Entry<Integer, Double> known : values.entrySet()) {
      greatest = Math.max(greatest, Math.abs(run.values()[known.getKey()] - known.getValue()));
    }
    return greatest;
  }

  /** Tells whether each value lies within the error that the run states for it. */
  boolean confirmsErrorsOf(Run run) {
    return values.entrySet().stream()
        .allMatch(
            known ->
                Math.abs(run.values()[known.getKey()] - known.getValue())
                    <= run.errors()[known.getKey()] + uncertainty);
  }
}
