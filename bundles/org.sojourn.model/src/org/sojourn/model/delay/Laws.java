package org.sojourn.model.delay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Density;
import org.sojourn.model.core.Deterministic;
import org.sojourn.model.core.Erlang;
import org.sojourn.model.core.Exponential;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Immediate;
import org.sojourn.model.core.Interval;
import org.sojourn.model.core.Timing;
import org.sojourn.model.core.Triangular;
import org.sojourn.model.core.Uniform;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Powers;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;

/** Checks a delay and works out its law. */
public final class Laws {
  private static final Real TWO = Real.of(2);

  private final Constants constants;
  private final String owner;
  private final Times times;

  private Laws(Constants constants, String owner, Times times) {
    this.constants = constants;
    this.owner = owner;
    this.times = times;
  }

  /**
   * Returns the law of an activity whose constants all have values.
   *
   * @throws FindingException if the delay is no distribution
   */
  public static Law of(Activity activity, Constants constants, Consumer<Finding> warnings) {
    String owner = "'" + activity.getName() + "'";
    Times times = new Times(constants, owner, warnings);
    return activity.getDelay() instanceof Density density
        ? new DensityReader(constants, owner, times, warnings).read(density)
        : new Laws(constants, owner, times).standard(activity.getDelay());
  }

  private Law standard(@Nullable Timing delay) {
    if (delay == null || delay instanceof Immediate) {
      return exactly(BigFraction.ZERO);
    }
    if (delay instanceof Deterministic deterministic) {
      return exactly(times.finite(deterministic.getTime(), "delay"));
    }
    if (delay instanceof Exponential exponential) {
      return exponential(exponential.getRate());
    }
    if (delay instanceof Interval interval) {
      return times.bounds(interval.getLower(), interval.getUpper());
    }
    if (delay instanceof Uniform uniform) {
      return uniform(uniform);
    }
    return delay instanceof Erlang erlang ? erlang(erlang) : triangular((Triangular) delay);
  }

  private static Law exactly(BigFraction time) {
    return new Law.Mixture(List.of(new Law.Atom(time, Real.ONE)), List.of());
  }

  private static Law oneSegment(BigFraction lower, @Nullable BigFraction upper, Expolynomial pdf) {
    return new Law.Mixture(List.of(), List.of(new Law.Segment(lower, upper, pdf)));
  }

  private Law exponential(Expression rate) {
    if (constants.canEvaluate(rate)) {
      constants.evaluate(rate, "the rate of " + owner, Quantities::magnitude);
    }
    return new Law.Memoryless(rate);
  }

  private Law uniform(Uniform uniform) {
    BigFraction lower = times.finite(uniform.getLower(), "lower bound");
    BigFraction upper = times.finiteFrom(lower, uniform.getUpper(), "upper bound");
    if (lower.equals(upper)) {
      return exactly(lower);
    }
    Real height = Real.of(upper.subtract(lower).reciprocal());
    return oneSegment(lower, upper, Expolynomial.constant(height));
  }

  private Law triangular(Triangular triangular) {
    BigFraction lower = times.finite(triangular.getLower(), "lower bound");
    BigFraction mode = times.finiteFrom(lower, triangular.getMode(), "mode");
    BigFraction upper = times.finiteFrom(mode, triangular.getUpper(), "upper bound");
    if (lower.equals(upper)) {
      return exactly(lower);
    }
    Real peak = TWO.over(Real.of(upper.subtract(lower)));
    List<Law.Segment> sides = new ArrayList<>();
    if (!lower.equals(mode)) {
      Real rise = peak.over(Real.of(mode.subtract(lower)));
      sides.add(new Law.Segment(lower, mode, Expolynomial.line(Real.ZERO, rise)));
    }
    if (!mode.equals(upper)) {
      Real fall = peak.over(Real.of(mode.subtract(upper)));
      sides.add(new Law.Segment(mode, upper, Expolynomial.line(peak, fall)));
    }
    return new Law.Mixture(List.of(), List.copyOf(sides));
  }

  private Law erlang(Erlang erlang) {
    String subject = "the number of phases of " + owner;
    Real asked = constants.evaluate(erlang.getPhases(), subject, Function.identity());
    if (asked.compare(Real.of(Limits.PHASES)) > 0) {
      throw new FindingException(
          Code.LIMIT_EXCEEDED,
          erlang.getPhases(),
          "%s is %s, and the limit is %s".formatted(subject, asked, Limits.PHASES));
    }
    int phases = Quantities.count(positive(erlang.getPhases(), subject, Quantities::count));
    Real rate = positive(erlang.getRate(), "the rate of " + owner, Quantities::magnitude);
    if (phases == 1) {
      return new Law.Memoryless(erlang.getRate());
    }
    Real coefficient = Powers.power(rate, Real.of(phases)).over(Integrals.factorial(phases - 1));
    return oneSegment(
        BigFraction.ZERO, null, Expolynomial.term(coefficient, phases - 1, rate.negate()));
  }

  private Real positive(Expression expression, String subject, Function<Real, Number> conversion) {
    if (constants.evaluate(expression, subject, conversion).doubleValue() == 0) {
      throw new FindingException(Code.INVALID_VALUE, expression, subject + " must be positive");
    }
    return constants.evaluate(expression);
  }
}
