package org.sojourn.engine.simulation;

import java.util.List;
import org.sojourn.analysis.system.StateFunction;

/**
 * The half width of a 99% interval for the mean of independent runs.
 *
 * <p>Method: the normal interval at 99.5%, which leaves room for stopping as soon as it is narrow
 * enough, with two terms that fall like 1/n. One allows for skew, as the score interval does. The
 * other allows for an event that no run has shown: with 99.5% confidence its probability is below
 * ln(200)/n. For a count of rare events the result encloses the exact Poisson interval.
 */
final class Confidence {
  /** No interval is given on fewer runs. */
  static final int FEWEST_RUNS = 512;

  /** The allowance for rounding, relative to the largest value. */
  static final double ROUNDING = 1e-11;

  private static final double QUANTILE = 2.82;
  private static final double UNSEEN = Math.log(200);

  private Confidence() {}

  /**
   * Returns the half width.
   *
   * @param seenRange the distance between the extreme results of the runs
   * @param possibleRange how far an unseen event could move the result of a run
   */
  static double halfWidth(double runs, double variance, double seenRange, double possibleRange) {
    double noise = QUANTILE * Math.sqrt(variance / runs);
    double unseen = UNSEEN * Math.max(seenRange, possibleRange) / runs;
    return Math.hypot(noise, unseen) + QUANTILE * QUANTILE / 2 * seenRange / runs;
  }

  /** Returns how far a function may vary, given its values in runs and on detours. */
  static double possibleRange(StateFunction function, Moments seen, Moments scouted) {
    double range = seen.rangeWith(scouted);
    if (range > ROUNDING * seen.magnitude()) {
      return range;
    }
    double bound = function.magnitudeBound();
    return Double.isFinite(bound) ? bound + seen.magnitude() : Math.max(1, seen.magnitude());
  }

  /** Returns a warning if {@link #possibleRange} had nothing to go by. */
  static List<String> caveat(String name, StateFunction function, Moments seen, Moments scouted) {
    if (seen.rangeWith(scouted) > ROUNDING * seen.magnitude()
        || Double.isFinite(function.magnitudeBound())) {
      return List.of();
    }
    return List.of(
        "'%s' never varied and has no known bound; its error allows for an unseen change of %s"
            .formatted(name, possibleRange(function, seen, scouted)));
  }
}
