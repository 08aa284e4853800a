package org.sojourn.model.number;

import java.util.function.Supplier;
import org.sojourn.model.core.Operator;

/** What the binary operators mean. */
public final class Operators {
  /** The groups of operators that bind equally, loosest first. */
  public enum Level {
    OR,
    AND,
    EQUALITY,
    COMPARISON,
    SUM,
    PRODUCT,
    POWER
  }

  private Operators() {}

  /** Returns the group of an operator. */
  public static Level levelOf(Operator operator) {
    return switch (operator) {
      case OR -> Level.OR;
      case AND -> Level.AND;
      case EQUAL, NOT_EQUAL -> Level.EQUALITY;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> Level.COMPARISON;
      case PLUS, MINUS -> Level.SUM;
      case TIMES, DIVIDE, REMAINDER -> Level.PRODUCT;
      case POWER -> Level.POWER;
    };
  }

  /** Applies an operator, and asks for the right operand only if the left does not decide. */
  public static Real apply(Operator operator, Real left, Supplier<Real> right) {
    return switch (operator) {
      case OR -> Real.of(!left.isZero() || !right.get().isZero());
      case AND -> Real.of(!left.isZero() && !right.get().isZero());
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          Real.of(holds(operator, left.compare(right.get())));
      case PLUS -> left.plus(right.get());
      case MINUS -> left.minus(right.get());
      case TIMES -> left.times(right.get());
      case DIVIDE -> left.over(right.get());
      case REMAINDER -> left.remainder(right.get());
      case POWER -> Powers.power(left, right.get());
    };
  }

  /** Tells whether a comparison holds, given the sign of left minus right. */
  public static boolean holds(Operator comparison, int sign) {
    return switch (comparison) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case LESS_OR_EQUAL -> sign <= 0;
      case GREATER -> sign > 0;
      case GREATER_OR_EQUAL -> sign >= 0;
      default -> throw new IllegalArgumentException(comparison + " is not a comparison");
    };
  }
}
