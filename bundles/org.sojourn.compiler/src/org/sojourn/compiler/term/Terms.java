package org.sojourn.compiler.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.analysis.system.State;
import org.sojourn.model.check.CheckedModel;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Call;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Definition;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Mean;
import org.sojourn.model.core.Negation;
import org.sojourn.model.core.Not;
import org.sojourn.model.core.Operation;
import org.sojourn.model.core.Operator;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.StateVariable;
import org.sojourn.model.core.Throughput;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/** Compiles the expressions of one valid model. */
public final class Terms {
  private static final Term ZERO = new Term.Fixed(Real.ZERO);

  private final List<String> variables;
  private final Map<Declaration, Term> declared = new HashMap<>();
  private final WholeForms wholeForms = new WholeForms();

  /** Numbers the variables and the timers in the order given. */
  public Terms(
      List<? extends StateVariable> variables,
      List<? extends Activity> timers,
      CheckedModel checked) {
    this.variables = variables.stream().map(Declaration::getName).toList();
    for (int i = 0; i < variables.size(); i++) {
      declared.put(variables.get(i), new Term.Variable(i));
    }
    for (int i = 0; i < timers.size(); i++) {
      declared.put(timers.get(i), new Term.Firings(i));
    }
    for (Definition definition : checked.definitions()) {
      declared.put(
          definition,
          definition instanceof ConstantDefinition constant
              ? new Term.Fixed(checked.constants().valueOf(constant))
              : of(definition.getExpression()));
    }
  }

  /** Returns the names of the variables. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the number of a variable or of a timer. */
  public int indexOf(Declaration declaration) {
    Term term = termOf(declaration);
    return term instanceof Term.Variable variable
        ? variable.index()
        : ((Term.Firings) term).timer();
  }

  /** Prepares a term without averages for evaluation in many states. */
  public Formula formula(Term term, Site site) {
    return new Formula(term, wholeForms.of(term), site, variables);
  }

  /** Returns the term of a valid expression. */
  public Term of(Expression expression) {
    if (expression instanceof Reference reference) {
      return termOf(reference.getTarget());
    }
    if (expression instanceof Throughput throughput) {
      return termOf(throughput.getActivity());
    }
    if (expression instanceof Mean mean) {
      return new Term.MeanOf(of(mean.getOperand()));
    }
    if (expression instanceof Negation negation) {
      return folded(
          new Term.Chain(List.of(ZERO, of(negation.getOperand())), List.of(Operator.MINUS)));
    }
    if (expression instanceof Not not) {
      return folded(new Term.Chain(List.of(of(not.getOperand()), ZERO), List.of(Operator.EQUAL)));
    }
    if (expression instanceof Operation operation) {
      return folded(
          new Term.Chain(ofAll(operation.getOperands()), List.copyOf(operation.getOperators())));
    }
    if (expression instanceof Call call) {
      return folded(new Term.Applied(BuiltIn.of(call), ofAll(call.getArguments())));
    }
    return new Term.Fixed(new Constants().evaluate(expression));
  }

  private Term termOf(Declaration declaration) {
    return Objects.requireNonNull(declared.get(declaration));
  }

  private List<Term> ofAll(List<Expression> expressions) {
    List<Term> terms = new ArrayList<>();
    for (Expression expression : expressions) {
      terms.add(of(expression));
    }
    return List.copyOf(terms);
  }

  private static Term folded(Term term) {
    for (Term part : term.parts()) {
      if (!(part instanceof Term.Fixed)) {
        return term;
      }
    }
    try {
      return new Term.Fixed(term.valueIn(State.of()));
    } catch (UndefinedException undefined) {
      // It may lie in a branch that no state takes.
      return term;
    }
  }
}
