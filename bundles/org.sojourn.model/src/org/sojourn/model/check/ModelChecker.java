package org.sojourn.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Definition;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Specification;
import org.sojourn.model.delay.Law;
import org.sojourn.model.delay.Laws;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.names.Names;
import org.sojourn.model.net.Net;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;

/** Runs the checks in stages, each of which relies on those before it. */
public final class ModelChecker {
  private final List<Finding> findings = new ArrayList<>();
  private final Constants constants = new Constants();
  private final Map<Activity, Law> laws = new HashMap<>();
  private List<Definition> definitions = List.of();

  private ModelChecker() {}

  /** Checks a model, with some of its constants given other values. */
  public static CheckedModel check(Specification model, Map<ConstantDefinition, Real> overrides) {
    ModelChecker checker = new ModelChecker();
    checker.run(model, overrides);
    return new CheckedModel(
        List.copyOf(checker.findings), checker.definitions, checker.constants, checker.laws);
  }

  /** Checks an expression that is not part of a model. */
  public static List<Finding> check(Expression expression, Usage usage) {
    List<Finding> findings = new ArrayList<>();
    StructureCheck.run(expression, findings::add);
    if (findings.isEmpty()) {
      UsageCheck.run(expression, usage, findings::add);
    }
    return findings;
  }

  private void run(Specification model, Map<ConstantDefinition, Real> overrides) {
    List<Runnable> stages =
        List.of(
            () -> StructureCheck.run(model, findings::add),
            () -> checkNames(model),
            () -> definitions = DefinitionOrder.of(model),
            () -> evaluateConstants(overrides),
            () -> checkValues(model));
    for (Runnable stage : stages) {
      attempt(stage);
      if (Finding.anyError(findings)) {
        return;
      }
    }
  }

  private void attempt(Runnable check) {
    try {
      check.run();
    } catch (FindingException error) {
      findings.add(error.finding());
    }
  }

  private void checkNames(Specification model) {
    NameCheck.run(model, findings::add);
    UsageCheck.run(model, findings::add);
  }

  private void evaluateConstants(Map<ConstantDefinition, Real> overrides) {
    for (Definition definition : definitions) {
      if (definition instanceof ConstantDefinition constant) {
        Real value = overrides.get(constant);
        if (value != null) {
          constants.define(constant, value);
        } else if (constants.canEvaluate(constant.getExpression())) {
          attempt(() -> constants.define(constant, valueOf(constant)));
        }
      }
    }
  }

  private Real valueOf(ConstantDefinition constant) {
    return constants.evaluate(
        constant.getExpression(), Names.describe(constant), Quantities::parameter);
  }

  private void checkValues(Specification model) {
    for (Declaration declaration : Names.declarationsOf(model)) {
      if (declaration instanceof Activity activity) {
        attempt(() -> laws.put(activity, Laws.of(activity, constants, findings::add)));
      } else if (declaration instanceof Definition result
          && !(result instanceof ConstantDefinition)
          && constants.canEvaluate(result.getExpression())) {
        Expression value = result.getExpression();
        attempt(() -> constants.evaluate(value, Names.describe(result), Quantities::finite));
      }
    }
    if (model instanceof Net net) {
      new NetCheck(constants, findings::add).run(net);
    }
  }
}
