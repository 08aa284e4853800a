package org.sojourn.model.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Literal;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Operator;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.names.Names;
import org.sojourn.model.number.Operators;

/** Checks what the grammar ensures for a text, but nothing ensures for XMI or a program's model. */
final class StructureCheck {
  private static final Pattern DECIMAL =
      Pattern.compile("(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?([0-9]+))?");

  private final Consumer<Finding> findings;

  private StructureCheck(Consumer<Finding> findings) {
    this.findings = findings;
  }

  static void run(EObject root, Consumer<Finding> findings) {
    new StructureCheck(findings).visit(root, root instanceof Expression ? 1 : 0);
  }

  private void visit(EObject element, int nesting) {
    if (nesting > Limits.NESTING) {
      report(
          Code.LIMIT_EXCEEDED,
          element,
          "the expression is nested deeper than the limit of " + Limits.NESTING + " levels");
      return;
    }
    checkRequiredFeatures(element);
    if (element instanceof Literal literal && literal.getValue() != null) {
      checkLiteral(literal);
    } else if (element instanceof Operation operation) {
      checkOperation(operation);
    }
    for (EObject part : element.eContents()) {
      visit(part, part instanceof Expression ? nesting + 1 : 0);
    }
  }

  private void checkRequiredFeatures(EObject element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && (!element.eIsSet(feature) || "".equals(element.eGet(feature)))) {
        report(
            Code.INCOMPLETE,
            element,
            "this %s lacks its %s".formatted(Names.kindOf(element.eClass()), feature.getName()));
      }
    }
  }

  private void checkLiteral(Literal literal) {
    String text = literal.getValue();
    if (text.length() > Limits.DIGITS) {
      report(
          Code.LIMIT_EXCEEDED,
          literal,
          "the number is longer than the limit of " + Limits.DIGITS + " characters");
      return;
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      report(Code.INVALID_VALUE, literal, "'" + text + "' is not an unsigned decimal number");
    } else if (decimal.group(1) != null && Double.parseDouble(decimal.group(1)) > Limits.DIGITS) {
      report(
          Code.LIMIT_EXCEEDED,
          literal,
          "the exponent of " + text + " is beyond the limit of " + Limits.DIGITS);
    }
  }

  private void checkOperation(Operation operation) {
    List<Operator> operators = operation.getOperators();
    if (operation.getOperands().size() != operators.size() + 1) {
      report(Code.INCOMPLETE, operation, "an operation needs one operand more than operators");
    } else if (operators.stream().map(Operators::levelOf).distinct().count() > 1
        || (operators.size() > 1 && operators.get(0) == Operator.POWER)) {
      report(
          Code.MISPLACED,
          operation,
          "an operation takes operators of one precedence, or a single power; nest the others");
    }
  }

  private void report(Code code, EObject element, String message) {
    findings.accept(new Finding(code, element, message));
  }
}
