package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Space;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

/** The densities and survival functions of the timers, at one working precision. */
final class Distributions {
  private final Space space;
  private final StateSpace states;
  private final Map<Integer, Density> densities = new HashMap<>();
  private final Map<Integer, Density> survivals = new HashMap<>();
  private final Map<BigDecimal, Density> decays = new HashMap<>();

  Distributions(Space space, StateSpace states) {
    this.space = space;
    this.states = states;
  }

  Space space() {
    return space;
  }

  /** Returns the density of a timer, given that it follows its density. */
  Density density(int timer) {
    return densities.computeIfAbsent(timer, key -> normalised(states.law(key)));
  }

  /** Returns the probability that such a timer outlasts each age. */
  Density survival(int timer) {
    return survivals.computeIfAbsent(timer, this::tail);
  }

  /** Returns the probability that exponential timers of this total rate outlast each time. */
  Density decay(BigDecimal rate) {
    return decays.computeIfAbsent(
        rate, key -> Density.monomial(space, 0, Zone.UNBOUNDED, BigDecimal.ONE, 0, key.negate()));
  }

  /** Returns a bound on the mean remaining time of a timer, times the chance to reach its age. */
  double span(int timer) {
    double longest = 0;
    for (Law.Mode mode : states.law(timer).modes()) {
      boolean fixed = mode.ticks() != Law.CONTINUOUS;
      double mean =
          fixed ? mode.ticks() * space.tick().value() : survival(timer).mass().magnitude();
      longest = Math.max(longest, mean);
    }
    return longest;
  }

  private Density normalised(Law law) {
    Density density = Law.density(law.spans(), space);
    Real one = space.arithmetic().of(1.0);
    return density.scaled(one.over(density.mass())).fitted();
  }

  private Density tail(int timer) {
    Law law = states.law(timer);
    Density density = density(timer);
    Density survival = new Density(space, 2);
    long reached = 0;
    for (Law.Span span : law.spans()) {
      long lower = span.lower();
      if (reached < lower) {
        survival.add(constant(reached, lower).scaled(massFrom(density, lower)));
      }
      Density own = density.restricted(zone -> zone.between(0, 1, 0, lower, span.upper()));
      Density ages = constant(lower, span.upper());
      survival.add(
          ages.withPointAfter(0).times(own, 2, 1, 0).project(Projection.onto(0, 1), false));
      if (span.upper() != law.latest()) {
        survival.add(ages.scaled(massFrom(density, span.upper())));
      }
      reached = span.upper();
    }
    return survival;
  }

  private Density constant(long lower, long upper) {
    return Density.monomial(space, lower, upper, BigDecimal.ONE, 0, BigDecimal.ZERO);
  }

  private static Real massFrom(Density density, long age) {
    return density.restricted(zone -> zone.below(1, 0, -age)).mass();
  }
}
