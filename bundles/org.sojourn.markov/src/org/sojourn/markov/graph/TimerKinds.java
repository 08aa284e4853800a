package org.sojourn.markov.graph;

import java.util.BitSet;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.TimedSystem;

/**
 * The timers of a system by their delay. Nobody modifies the sets.
 *
 * @param general those that are neither exponential nor surely zero
 * @param zeroMasses for each timer, the probability that a general delay is zero
 */
public record TimerKinds(
    BitSet exponential, BitSet immediate, BitSet general, double[] zeroMasses) {
  /** Stands for no timer. */
  public static final int NONE = -1;

  /** Sorts the timers; one with only an interval is of no kind. */
  public static TimerKinds of(TimedSystem system) {
    double[] zeroMasses = new double[system.timers().size()];
    TimerKinds kinds = new TimerKinds(new BitSet(), new BitSet(), new BitSet(), zeroMasses);
    for (int timer = 0; timer < zeroMasses.length; timer++) {
      Delay delay = system.timers().get(timer).delay();
      kinds.exponential.set(timer, delay instanceof Delay.Exponential);
      if (delay instanceof Delay.General law) {
        boolean mayBeZero = !law.points().isEmpty() && law.points().get(0).time().isZero();
        boolean isZero = mayBeZero && law.points().size() == 1 && law.pieces().isEmpty();
        (isZero ? kinds.immediate : kinds.general).set(timer);
        zeroMasses[timer] = mayBeZero && !isZero ? law.points().get(0).mass() : 0;
      }
    }
    return kinds;
  }

  /** Returns the probability that a general delay is not zero, without subtracting if it can. */
  public static double positiveMass(Delay.General law) {
    double mass = law.continuousMass();
    for (Delay.MassPoint point : law.points()) {
      mass += point.time().isZero() ? 0 : point.mass();
    }
    return mass;
  }
}
