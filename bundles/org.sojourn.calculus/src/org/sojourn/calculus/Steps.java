package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Space;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

/**
 * The successor step of stochastic state classes (Bucci, Piovosi, Sassoli and Vicario, 2005), on
 * unnormalised densities of the times at which timers started.
 *
 * <p>The chance that a running timer has lasted so far is left out of a density until that timer
 * ends. So a fresh timer adds no dimension, and nothing is divided.
 */
final class Steps {
  private final Distributions distributions;
  private final StateSpace states;

  Steps(Distributions distributions, StateSpace states) {
    this.distributions = distributions;
    this.states = states;
  }

  Space space() {
    return distributions.space();
  }

  Real real(double value) {
    return space().arithmetic().of(value);
  }

  /** Returns the density at a regeneration that is entered with this probability. */
  Density start(Configuration regeneration, double probability) {
    Density one = Density.of(space(), real(1));
    return Density.of(space(), real(probability).over(mass(regeneration.clocks(), one)));
  }

  /** Lets time pass, with nothing firing. */
  Density waiting(Site site, Density density, Passage passage, boolean repeatedly) {
    return waiting(states.exits(site).rate(), density, passage, repeatedly);
  }

  /** Lets time pass, with exponential timers of this total rate not firing either. */
  Density waiting(BigDecimal rate, Density density, Passage passage, boolean repeatedly) {
    Density passing = passage.free() ? density.withPointAfter(0) : density;
    passing = passing.restricted(passage::restrict);

    if (rate.signum() > 0 && !passing.isZero()) {
      passing = passing.times(distributions.decay(rate), passage.point(), 0, passage.offset());
    }
    return passing.project(passage.after().projection(), repeatedly);
  }

  /** Ends a wait by a firing. */
  Density firing(Site site, Density waiting, Firing firing) {
    Clock clock = firing.expiring();
    if (clock != null) {
      return atAge(waiting, distributions.density(clock.timer()), clock.point(), clock);
    }
    return firing.isExponential()
        ? waiting.scaled(space().arithmetic().of(states.exits(site).rate()))
        : waiting;
  }

  /** Returns a density with one more point, the last, at which a fresh timer runs out. */
  Density withDeadline(Density density, int timer) {
    return density.withPointAfter(0).times(distributions.density(timer), density.points(), 0, 0);
  }

  /** Takes one way out of the instant of a firing. */
  Density arrival(Density fired, Branch branch, boolean repeatedly) {
    Density arriving = branch.probability() == 1 ? fired : fired.scaled(real(branch.probability()));
    for (Clock clock : branch.lapsed()) {
      arriving = atAge(arriving, distributions.survival(clock.timer()), clock.point(), clock);
    }
    return arriving.project(branch.projection(), repeatedly);
  }

  private static Density atAge(Density density, Density factor, int point, Clock clock) {
    return density.times(factor, 0, point, -clock.offset());
  }

  /** Returns the probability that a density stands for, given the clocks that are still running. */
  Real mass(List<Clock> clocks, Density density) {
    return marginal(clocks, density, 0).mass();
  }

  /** Returns the true density of the time since the origin, which is not on point 0. */
  Density overTime(List<Clock> clocks, Clock origin, Density density) {
    Projection fromOrigin = new Projection(new int[] {0, 1}, new long[] {0, origin.offset()});
    return marginal(clocks, density, origin.point()).project(fromOrigin, false);
  }

  /** Multiplies the survivals in, and integrates over all points but the present and one more. */
  private Density marginal(List<Clock> clocks, Density density, int kept) {
    Density rest = density;
    for (int point = density.points() - 1; point > 0; point--) {
      if (point != kept) {
        int gone = point;
        int[] others = IntStream.range(0, rest.points()).filter(other -> other != gone).toArray();
        rest = surviving(clocks, rest, point, point).project(Projection.onto(others), false);
      }
    }
    return surviving(clocks, kept == 0 ? rest : surviving(clocks, rest, kept, 1), 0, 0);
  }

  /** Multiplies by the survivals of the clocks on a point, which now has the number {@code now}. */
  private Density surviving(List<Clock> clocks, Density density, int point, int now) {
    Density product = density;
    for (Clock clock : clocks) {
      if (clock.point() == point && clock.followsDensity() && (point != 0 || clock.offset() != 0)) {
        product = atAge(product, distributions.survival(clock.timer()), now, clock);
      }
    }
    return product;
  }

  /** Returns a bound on the product of the survivals, which a density leaves out. */
  double importance(List<Clock> clocks, Density density) {
    double importance = 1;
    for (Clock clock : clocks) {
      if (clock.followsDensity() && clock.point() != 0) {
        long youngest = Zone.UNBOUNDED;
        for (Zone zone : density.zones()) {
          youngest = Math.min(youngest, zone.lower(0, clock.point()) - clock.offset());
        }
        importance *= survivalBound(clock, youngest);
      } else if (clock.followsDensity()) {
        importance *= survivalBound(clock, -clock.offset());
      }
    }
    return importance;
  }

  private double survivalBound(Clock clock, long age) {
    if (age <= 0) {
      return 1;
    }
    double bound = distributions.survival(clock.timer()).valueAt(age).magnitude();
    return bound < 1 ? Math.max(bound, Double.MIN_NORMAL) : 1;
  }

  /** Returns the greatest {@link Distributions#span} among these timers. */
  double span(BitSet timers) {
    return timers.stream().mapToDouble(distributions::span).max().orElse(0);
  }
}
