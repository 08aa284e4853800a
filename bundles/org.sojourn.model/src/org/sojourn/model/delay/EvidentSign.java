package org.sojourn.model.delay;

import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Operator;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Real;

/**
 * Sees from the way a piece is written that it is nowhere negative. Multiplied out, a product such
 * as {@code x^50 * (1 - x)^50} cancels so badly that a search for dips would take long.
 */
final class EvidentSign {
  private static final Real TWO = Real.of(2);

  private final Constants constants;
  private final Expander expander;
  private final Law.Bounds bounds;

  EvidentSign(Constants constants, Expander expander, Law.Bounds bounds) {
    this.constants = constants;
    this.expander = expander;
    this.bounds = bounds;
  }

  /** Returns false if a part of a valid piece may be negative, or if that is not easily told. */
  boolean isNeverNegative(Expression expression) {
    if (expression instanceof Operation operation && followsFromOperands(operation)) {
      return true;
    }
    Expolynomial function = expander.expand(expression);
    if (function.terms().stream().allMatch(term -> term.coefficient().signum() > 0)) {
      return true;
    }
    return function.derivative().keepsItsSign()
        && function.valueAt(Real.ZERO).signum() >= 0
        && signAtEnd(function) >= 0;
  }

  /** Towards infinity the last term, of the greatest rate and power, outgrows the others. */
  private int signAtEnd(Expolynomial function) {
    BigFraction upper = bounds.upper();
    return upper == null
        ? function.terms().get(function.terms().size() - 1).coefficient().signum()
        : function.valueAt(Real.of(upper.subtract(bounds.lower()))).signum();
  }

  private boolean followsFromOperands(Operation operation) {
    if (constants.canEvaluate(operation)) {
      return false;
    }
    List<Expression> operands = operation.getOperands();
    if (operation.getOperators().get(0) == Operator.POWER) {
      Expression exponent = operands.get(1);
      return (constants.canEvaluate(exponent)
              && constants.evaluate(exponent).remainder(TWO).isZero())
          || isNeverNegative(operands.get(0));
    }
    return Set.of(Operator.PLUS, Operator.TIMES, Operator.DIVIDE)
            .containsAll(operation.getOperators())
        && operands.stream().allMatch(this::isNeverNegative);
  }
}
