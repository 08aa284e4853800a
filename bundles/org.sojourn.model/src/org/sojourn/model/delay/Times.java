package org.sojourn.model.delay;

import java.math.MathContext;
import java.util.Objects;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.model.core.Expression;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;

/** Reads the time bounds of one delay as exact fractions. */
final class Times {
  private static final MathContext IRRATIONAL = new MathContext(12);

  private final Constants constants;
  private final String owner;
  private final Consumer<Finding> warnings;

  Times(Constants constants, String owner, Consumer<Finding> warnings) {
    this.constants = constants;
    this.owner = owner;
    this.warnings = warnings;
  }

  /** Returns a finite time; {@code role} is what a message calls it. */
  BigFraction finite(Expression expression, String role) {
    String subject = "the " + role + " of " + owner;
    constants.evaluate(expression, subject, Quantities::magnitude);
    Real value = constants.evaluate(expression);
    BigFraction exact = value.fraction();
    if (exact != null) {
      return exact;
    }
    Real rounded = Real.of(value.decimal().round(IRRATIONAL));
    if (rounded.compare(value) != 0) {
      String message = subject + " has no exact value and is rounded to " + rounded;
      warnings.accept(new Finding(Code.TIME_ROUNDED, expression, message));
    }
    return Objects.requireNonNull(rounded.fraction());
  }

  /** Returns a finite time that is not before {@code earlier}. */
  BigFraction finiteFrom(BigFraction earlier, Expression expression, String role) {
    BigFraction time = finite(expression, role);
    if (time.compareTo(earlier) < 0) {
      throw new FindingException(
          Code.REVERSED_BOUNDS,
          expression,
          "the bounds of %s are reversed: the %s %s is less than %s"
              .formatted(owner, role, Real.of(time), Real.of(earlier)));
    }
    return time;
  }

  /** Returns two bounds in order, of which the upper may be infinite. */
  Law.Bounds bounds(Expression lower, Expression upper) {
    BigFraction from = finite(lower, "lower bound");
    boolean unbounded =
        constants.evaluate(
            upper, "the upper bound of " + owner, value -> value.compare(Real.INFINITY) == 0);
    return new Law.Bounds(from, unbounded ? null : finiteFrom(from, upper, "upper bound"));
  }
}
