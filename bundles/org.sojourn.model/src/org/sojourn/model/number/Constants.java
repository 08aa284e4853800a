package org.sojourn.model.number;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.core.Call;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Infinity;
import org.sojourn.model.core.Literal;
import org.sojourn.model.core.Mean;
import org.sojourn.model.core.Negation;
import org.sojourn.model.core.Not;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.Throughput;
import org.sojourn.model.core.Time;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.FindingException;

/** The values of a model's constants, and of expressions that name nothing else. */
public final class Constants {
  private final Map<Declaration, Real> values = new HashMap<>();

  /** Gives a constant its value. */
  public void define(ConstantDefinition constant, Real value) {
    values.put(constant, value);
  }

  /** Returns the value that a constant has been given. */
  public Real valueOf(Declaration constant) {
    return Objects.requireNonNull(values.get(constant));
  }

  /** Tells whether an expression is made of numbers and of constants that have their values. */
  public boolean canEvaluate(EObject expression) {
    if (expression instanceof Reference reference) {
      return values.containsKey(reference.getTarget());
    }
    if (expression instanceof Time
        || expression instanceof Mean
        || expression instanceof Throughput) {
      return false;
    }
    for (EObject part : expression.eContents()) {
      if (!canEvaluate(part)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Evaluates and converts an expression.
   *
   * @param subject what a message calls the expression
   * @throws FindingException if either step fails
   */
  public <T> T evaluate(Expression expression, String subject, Function<Real, T> conversion) {
    try {
      return conversion.apply(evaluate(expression));
    } catch (UndefinedException undefined) {
      throw new FindingException(Code.INVALID_VALUE, expression, undefined.about(subject));
    }
  }

  /** Evaluates an expression that {@link #canEvaluate} accepts. */
  public Real evaluate(Expression expression) {
    if (expression instanceof Literal literal) {
      return Real.of(new BigDecimal(literal.getValue()));
    }
    if (expression instanceof Infinity) {
      return Real.INFINITY;
    }
    if (expression instanceof Reference reference) {
      return valueOf(reference.getTarget());
    }
    if (expression instanceof Negation negation) {
      return evaluate(negation.getOperand()).negate();
    }
    if (expression instanceof Not not) {
      return Real.of(evaluate(not.getOperand()).isZero());
    }
    if (expression instanceof Call call) {
      List<Expression> arguments = call.getArguments();
      return BuiltIn.of(call).apply(arguments.size(), i -> evaluate(arguments.get(i)));
    }
    Operation operation = (Operation) expression;
    Real result = evaluate(operation.getOperands().get(0));
    for (int i = 0; i < operation.getOperators().size(); i++) {
      Expression right = operation.getOperands().get(i + 1);
      result = Operators.apply(operation.getOperators().get(i), result, () -> evaluate(right));
    }
    return result;
  }
}
