package org.sojourn.model.delay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Call;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Negation;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Operator;
import org.sojourn.model.core.Time;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Operators;
import org.sojourn.model.number.Powers;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/**
 * Multiplies out the expression of a piece in y = x - lower. Putting y + lower for x before
 * anything is expanded keeps a piece far from zero as well conditioned as it was written.
 */
final class Expander {
  private final Constants constants;
  private final Real lower;
  private final String subject;

  Expander(Constants constants, Real lower, String subject) {
    this.constants = constants;
    this.lower = lower;
    this.subject = subject;
  }

  Expolynomial expand(Expression expression) {
    try {
      return expandUnguarded(expression);
    } catch (UndefinedException undefined) {
      throw new FindingException(Code.INVALID_VALUE, expression, undefined.about(subject));
    }
  }

  private Expolynomial expandUnguarded(Expression expression) {
    if (constants.canEvaluate(expression)) {
      Real value = constants.evaluate(expression);
      if (value.isInfinite()) {
        throw new FindingException(Code.INFINITE_MASS, expression, subject + " is infinite");
      }
      return Expolynomial.constant(value);
    }
    if (expression instanceof Time) {
      return Expolynomial.line(lower, Real.ONE);
    }
    if (expression instanceof Negation negation) {
      return expand(negation.getOperand()).times(Real.of(-1));
    }
    if (expression instanceof Operation operation) {
      Expolynomial result = expand(operation.getOperands().get(0));
      for (int i = 0; i < operation.getOperators().size(); i++) {
        Expression right = operation.getOperands().get(i + 1);
        result = apply(operation.getOperators().get(i), result, expand(right), operation);
      }
      return result;
    }
    if (expression instanceof Call call) {
      return apply(call);
    }
    throw notExpolynomial(expression, "applies '!' to x");
  }

  private Expolynomial apply(Call call) {
    List<Expression> arguments = call.getArguments();
    BuiltIn function = BuiltIn.of(call);
    if (function == BuiltIn.EXP) {
      return exp(expand(arguments.get(0)), call);
    }
    if (function == BuiltIn.IF && constants.canEvaluate(arguments.get(0))) {
      return expand(arguments.get(constants.evaluate(arguments.get(0)).isZero() ? 2 : 1));
    }
    throw notExpolynomial(call, "applies '" + call.getFunction() + "' to x");
  }

  private Expolynomial apply(
      Operator operator, Expolynomial left, Expolynomial right, Expression place) {
    Real leftValue = valueOf(left);
    Real rightValue = valueOf(right);
    if (leftValue != null && rightValue != null) {
      return Expolynomial.constant(Operators.apply(operator, leftValue, () -> rightValue));
    }
    Expolynomial result =
        switch (operator) {
          case PLUS -> left.plus(right);
          case MINUS -> left.plus(right.times(Real.of(-1)));
          case TIMES -> left.times(right);
          case DIVIDE -> left.times(reciprocal(right, place));
          case POWER -> power(left, right, place);
          default -> throw notExpolynomial(place, "compares x or takes a remainder with it");
        };
    return limited(result, place);
  }

  private Expolynomial reciprocal(Expolynomial divisor, Expression place) {
    if (!isOneExponential(divisor)) {
      throw notExpolynomial(place, "divides by a function of x");
    }
    return powerOfExponential(divisor, Real.of(-1));
  }

  private Expolynomial power(Expolynomial base, Expolynomial exponent, Expression place) {
    Real baseValue = valueOf(base);
    if (baseValue != null && baseValue.signum() > 0) {
      return exp(exponent.times(Powers.log(baseValue)), place);
    }
    Real times = valueOf(exponent);
    if (times != null && isOneExponential(base)) {
      return powerOfExponential(base, times);
    }
    if (times == null || times.signum() < 0 || !times.isWhole()) {
      throw notExpolynomial(place, "has a power other than 0, 1, 2 and so on");
    }
    // Each factor adds a degree or a term, so a limit soon ends the loop for a huge exponent.
    Expolynomial result = Expolynomial.constant(Real.ONE);
    for (int done = 0; Real.of(done).compare(times) < 0; done++) {
      result = limited(result.times(base), place);
    }
    return result;
  }

  private static Expolynomial powerOfExponential(Expolynomial base, Real exponent) {
    Real rate = base.isZero() ? Real.ZERO : base.terms().get(0).rate();
    Real coefficient = base.isZero() ? Real.ZERO : base.terms().get(0).coefficient();
    return Expolynomial.term(Powers.power(coefficient, exponent), 0, rate.times(exponent));
  }

  private Expolynomial exp(Expolynomial argument, Expression place) {
    Real slope = valueOf(argument.derivative());
    if (slope == null) {
      throw notExpolynomial(place, "has an exponent that is not linear in x");
    }
    // A rate must fit a double, or engines would take it for zero or infinity.
    Quantities.magnitude(slope.abs());
    return Expolynomial.term(Powers.exp(argument.valueAt(Real.ZERO)), 0, slope);
  }

  private static boolean isOneExponential(Expolynomial function) {
    return function.terms().size() <= 1 && function.degree() == 0;
  }

  /** Returns the value of a function that does not vary, else null. */
  private static @Nullable Real valueOf(Expolynomial function) {
    if (function.isZero()) {
      return Real.ZERO;
    }
    Expolynomial.Term first = function.terms().get(0);
    return isOneExponential(function) && first.rate().isZero() ? first.coefficient() : null;
  }

  private Expolynomial limited(Expolynomial function, Expression place) {
    if (function.degree() > Limits.DEGREE || function.terms().size() > Limits.TERMS) {
      throw new FindingException(
          Code.LIMIT_EXCEEDED,
          place,
          "multiplied out, %s passes the limit of degree %s or of %s terms"
              .formatted(subject, Limits.DEGREE, Limits.TERMS));
    }
    return function;
  }

  private FindingException notExpolynomial(Expression place, String predicate) {
    return new FindingException(
        Code.NOT_EXPOLYNOMIAL,
        place,
        subject + " " + predicate + "; a piece must be a sum of terms c * x^n * exp(k * x)");
  }
}
