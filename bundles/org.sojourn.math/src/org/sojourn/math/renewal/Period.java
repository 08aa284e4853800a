package org.sojourn.math.renewal;

import java.util.List;
import org.sojourn.math.curve.Curve;

/**
 * What happens from one regeneration to the next: a row of the global and local kernels.
 *
 * @param rewards for each reward, its expected value at each age, counting only the runs in which
 *     the period still lasts
 */
public record Period(List<Jump> jumps, List<Flow> flows, List<Curve> rewards) {
  /**
   * The period ends in regeneration {@code target} after exactly {@code ticks}, which is positive.
   */
  public record Jump(int target, long ticks, double probability) {}

  /** The density of the time after which the period ends in regeneration {@code target}. */
  public record Flow(int target, Curve density) {}
}
