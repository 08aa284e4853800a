package org.sojourn.model.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sojourn.model.core.Call;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Infinity;
import org.sojourn.model.core.Mean;
import org.sojourn.model.core.MeasureDefinition;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.RewardDefinition;
import org.sojourn.model.core.Specification;
import org.sojourn.model.core.StateVariable;
import org.sojourn.model.core.Throughput;
import org.sojourn.model.core.Time;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.names.Names;
import org.sojourn.model.names.Spelling;
import org.sojourn.model.net.NetPackage;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Operators;

/** Checks that each expression reads only what has a value where it stands. */
final class UsageCheck {
  private static final Set<EReference> READING_THE_STATE =
      Set.of(
          CorePackage.Literals.EXPONENTIAL__RATE,
          NetPackage.Literals.TRANSITION__GUARD,
          NetPackage.Literals.TRANSITION__WEIGHT,
          NetPackage.Literals.ARC__MULTIPLICITY,
          NetPackage.Literals.UPDATE__VALUE);

  private final Consumer<Finding> findings;

  /** The constants named x or inf, until a warning has said that a keyword hides them. */
  private final Set<String> hidden = new HashSet<>();

  private UsageCheck(Consumer<Finding> findings) {
    this.findings = findings;
  }

  static void run(Specification model, Consumer<Finding> findings) {
    UsageCheck check = new UsageCheck(findings);
    for (ConstantDefinition constant : model.getConstants()) {
      if (constant.getName().equals("x") || constant.getName().equals("inf")) {
        check.hidden.add(constant.getName());
      }
    }
    check.visitExpressionsIn(model);
  }

  static void run(Expression expression, Usage usage, Consumer<Finding> findings) {
    new UsageCheck(findings).visit(expression, usage);
  }

  private void visitExpressionsIn(EObject owner) {
    for (EObject part : owner.eContents()) {
      if (part instanceof Expression expression) {
        visit(expression, usageOf(owner, expression.eContainmentFeature()));
      } else {
        visitExpressionsIn(part);
      }
    }
  }

  private static Usage usageOf(EObject owner, EReference feature) {
    if (owner instanceof MeasureDefinition) {
      return Usage.LONG_RUN;
    }
    if (owner instanceof RewardDefinition || READING_THE_STATE.contains(feature)) {
      return Usage.STATE;
    }
    return feature.equals(CorePackage.Literals.PIECE__EXPRESSION) ? Usage.DENSITY : Usage.CONSTANT;
  }

  private void visit(Expression expression, Usage usage) {
    boolean average = expression instanceof Mean || expression instanceof Throughput;
    if (expression instanceof Reference reference) {
      checkReference(reference, usage);
    } else if (expression instanceof Call call) {
      checkCall(call);
    } else if (expression instanceof Time) {
      checkTime(expression, usage);
    } else if (expression instanceof Infinity && hidden.remove("inf")) {
      report(
          Code.HIDDEN_CONSTANT, expression, "here inf is infinity; write 'inf' for the constant");
    } else if (expression instanceof Operation operation && isChainedComparison(operation)) {
      report(
          Code.CHAINED_COMPARISON,
          operation,
          "a < b < c compares c with the 0 or 1 that a < b gives; write a < b && b < c");
    } else if (average && usage != Usage.LONG_RUN) {
      String function = Names.kindOf(expression.eClass());
      report(Code.MISPLACED, expression, function + "(...) is a long-run average" + needed(usage));
    }
    for (EObject part : expression.eContents()) {
      visit((Expression) part, average ? Usage.STATE : usage);
    }
  }

  private static boolean isChainedComparison(Operation operation) {
    Operators.Level level = Operators.levelOf(operation.getOperators().get(0));
    return operation.getOperators().size() > 1
        && (level == Operators.Level.COMPARISON || level == Operators.Level.EQUALITY);
  }

  private void checkReference(Reference reference, Usage usage) {
    Declaration target = reference.getTarget();
    String subject = Names.describe(target);
    boolean readsState = target instanceof StateVariable || target instanceof RewardDefinition;
    if (!Names.hasValue(target)) {
      report(Code.MISPLACED, reference, subject + " has no value");
    } else if (target instanceof MeasureDefinition && usage != Usage.LONG_RUN) {
      report(Code.MISPLACED, reference, subject + " is a long-run average" + needed(usage));
    } else if (readsState && usage != Usage.STATE) {
      report(Code.MISPLACED, reference, subject + " depends on the state" + needed(usage));
    }
  }

  private static String needed(Usage usage) {
    return switch (usage) {
      case CONSTANT -> ", but only constants may stand here";
      case DENSITY -> ", but only x and constants may stand here";
      case STATE -> ", but a function of the state must stand here";
      case LONG_RUN -> ", so a measure can use it only inside mean(...)";
    };
  }

  private void checkTime(Expression time, Usage usage) {
    if (usage != Usage.DENSITY) {
      report(Code.MISPLACED, time, "x is the time, and has a value only after the ':' of a piece");
    } else if (hidden.remove("x")) {
      report(Code.HIDDEN_CONSTANT, time, "in a density x is the time; write 'x' for the constant");
    }
  }

  private void checkCall(Call call) {
    String name = call.getFunction();
    int count = call.getArguments().size();
    BuiltIn function = BuiltIn.named(name).orElse(null);
    if (function == null) {
      List<String> known = Arrays.stream(BuiltIn.values()).map(BuiltIn::spelling).toList();
      String guess = Spelling.suggestion(name, known);
      String hint = guess.isEmpty() ? "; there are " + String.join(", ", known) : guess;
      report(Code.UNKNOWN_FUNCTION, call, "unknown function '" + name + "'" + hint);
    } else if (!function.takes(count)) {
      report(Code.ARGUMENT_COUNT, call, name + " takes " + function.arity() + ", not " + count);
    }
  }

  private void report(Code code, EObject element, String message) {
    findings.accept(new Finding(code, element, message));
  }
}
