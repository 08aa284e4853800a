package org.sojourn.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.system.Location;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.compiler.term.Measures;
import org.sojourn.compiler.term.Site;
import org.sojourn.compiler.term.Term;
import org.sojourn.compiler.term.Terms;
import org.sojourn.model.check.Usage;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Mean;
import org.sojourn.model.core.MeasureDefinition;
import org.sojourn.model.core.Operator;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.Specification;
import org.sojourn.model.core.StateVariable;
import org.sojourn.model.core.Throughput;
import org.sojourn.model.names.Names;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/** Turns the texts of a request into rewards, measures and stop conditions. */
final class Queries {
  private final Specification model;
  private final Requests requests;
  private final Terms terms;
  private final Function<EObject, Location> locator;
  private final Location wholeFile;

  /** An expression under the name that its result gets. */
  private record Asked(String name, Term term, Site site) {}

  Queries(
      Specification model,
      Requests requests,
      Terms terms,
      Function<EObject, Location> locator,
      Location wholeFile) {
    this.model = model;
    this.requests = requests;
    this.terms = terms;
    this.locator = locator;
    this.wholeFile = wholeFile;
  }

  List<Measure> measures(List<String> texts) {
    return asked(texts, true).stream()
        .map(asked -> Measures.of(asked.name(), asked.term(), asked.site(), terms))
        .toList();
  }

  List<Reward> rewards(List<String> texts) {
    return asked(texts, false).stream()
        .map(asked -> new Reward(asked.name(), terms.formula(asked.term(), asked.site())))
        .toList();
  }

  int timer(String name) {
    return terms.indexOf(requests.declared(name, Activity.class, "transition"));
  }

  StateFunction condition(String text, String role) {
    Asked asked = read(text, role, false);
    List<Term> compared = List.of(asked.term(), new Term.Fixed(Real.ZERO));
    return terms.formula(new Term.Chain(compared, List.of(Operator.NOT_EQUAL)), asked.site());
  }

  private List<Asked> asked(List<String> texts, boolean longRun) {
    return (texts.isEmpty() ? defaults(longRun) : texts)
        .stream().distinct().map(text -> read(text, "the reward", longRun)).toList();
  }

  private List<String> defaults(boolean longRun) {
    List<Declaration> chosen = new ArrayList<>(model.getRewards());
    if (longRun) {
      chosen.addAll(model.getMeasures());
    }
    if (chosen.isEmpty()) {
      Names.declarationsOf(model).stream()
          .filter(StateVariable.class::isInstance)
          .forEach(chosen::add);
    }
    if (chosen.isEmpty()) {
      throw new InvalidRequestException("the model has no reward and no place; name a reward");
    }
    return chosen.stream().map(Declaration::getName).toList();
  }

  private Asked read(String text, String role, boolean longRun) {
    String subject = role + " " + Requests.shown(text);
    Expression expression = requests.expression(text, subject);
    Usage usage = longRun && readsAverages(expression) ? Usage.LONG_RUN : Usage.STATE;
    Requests.check(expression, usage, subject);
    Site site =
        expression instanceof Reference reference
            ? new Site(locator.apply(reference.getTarget()), Names.describe(reference.getTarget()))
            : new Site(wholeFile, subject);
    Term term = terms.of(expression);
    if (Term.leavesOf(term).isEmpty()) {
      try {
        Quantities.finite(term.valueIn(State.of()));
      } catch (UndefinedException undefined) {
        throw new InvalidRequestException(undefined.about(subject));
      }
    }
    return new Asked(text, term, site);
  }

  private static boolean readsAverages(EObject expression) {
    return expression instanceof Mean
        || expression instanceof Throughput
        || (expression instanceof Reference use && use.getTarget() instanceof MeasureDefinition)
        || expression.eContents().stream().anyMatch(Queries::readsAverages);
  }
}
