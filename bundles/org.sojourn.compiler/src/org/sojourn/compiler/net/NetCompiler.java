package org.sojourn.compiler.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Location;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;
import org.sojourn.compiler.term.Formula;
import org.sojourn.compiler.term.Site;
import org.sojourn.compiler.term.Term;
import org.sojourn.compiler.term.Terms;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Expression;
import org.sojourn.model.delay.Law;
import org.sojourn.model.names.Roles;
import org.sojourn.model.net.Arc;
import org.sojourn.model.net.Net;
import org.sojourn.model.net.Resource;
import org.sojourn.model.net.Transition;
import org.sojourn.model.net.Update;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;

/** Compiles a valid net. The result holds no reference to the net. */
public final class NetCompiler {
  private final Terms terms;
  private final Function<EObject, Location> locator;

  private NetCompiler(Terms terms, Function<EObject, Location> locator) {
    this.terms = terms;
    this.locator = locator;
  }

  /** Returns the system whose variables are the places and whose timers are the transitions. */
  public static TimedSystem compile(
      Net net, Map<Activity, Law> laws, Terms terms, Function<EObject, Location> locator) {
    return new NetCompiler(terms, locator).compile(net, laws);
  }

  private TimedSystem compile(Net net, Map<Activity, Law> laws) {
    int[] tokens = new int[net.getPlaces().size()];
    for (int place = 0; place < tokens.length; place++) {
      tokens[place] = whole(net.getPlaces().get(place).getTokens());
    }
    Preemption preemption = preemptionOf(net);
    List<Timer> timers = new ArrayList<>();
    Rule[] rules = new Rule[net.getTransitions().size()];
    for (int t = 0; t < rules.length; t++) {
      Transition transition = net.getTransitions().get(t);
      Law law = Objects.requireNonNull(laws.get(transition));
      Location location = locator.apply(transition);
      timers.add(
          new Timer(transition.getName(), location, Delays.of(law), preemption.maySuspend(t)));
      rules[t] = ruleOf(transition, law, location);
    }
    return new NetSystem(terms.variables(), State.of(tokens), timers, rules, preemption);
  }

  private Preemption preemptionOf(Net net) {
    Map<Resource, Integer> numbers = new HashMap<>();
    for (Resource resource : net.getResources()) {
      numbers.put(resource, numbers.size());
    }
    int[][] resources = new int[net.getTransitions().size()][];
    int[] priorities = new int[resources.length];
    for (int t = 0; t < resources.length; t++) {
      Transition transition = net.getTransitions().get(t);
      resources[t] = transition.getResources().stream().mapToInt(numbers::get).toArray();
      priorities[t] = whole(transition.getPriority());
    }
    return new Preemption(numbers.size(), resources, priorities);
  }

  private Rule ruleOf(Transition transition, Law law, Location location) {
    Enabling enabling =
        new Enabling(
            arcs(transition.getInputs(), false),
            arcs(transition.getInhibitors(), true),
            transition.getGuard() == null ? null : formula(transition.getGuard()));
    List<PlaceFormula> updates = new ArrayList<>();
    for (Update update : transition.getUpdates()) {
      updates.add(new PlaceFormula(terms.indexOf(update.getPlace()), formula(update.getValue())));
    }
    int[] restarts =
        Stream.concat(Stream.of(transition), transition.getResets().stream())
            .mapToInt(terms::indexOf)
            .toArray();
    return new Rule(
        enabling,
        arcs(transition.getOutputs(), false),
        updates.toArray(new PlaceFormula[0]),
        restarts,
        law instanceof Law.Memoryless memoryless ? formula(memoryless.rate()) : null,
        transition.getWeight() == null
            ? terms.formula(new Term.Fixed(Real.ONE), new Site(location, "the weight"))
            : formula(transition.getWeight()),
        whole(transition.getPrecedence()));
  }

  /** Arcs to one place add up, and of several inhibitors the least decides. */
  private Arcs arcs(List<Arc> arcs, boolean inhibiting) {
    Map<Integer, Long> fixed = new LinkedHashMap<>();
    List<PlaceFormula> varying = new ArrayList<>();
    for (Arc arc : arcs) {
      int place = terms.indexOf(arc.getPlace());
      Expression multiplicity = arc.getMultiplicity();
      Term term = multiplicity == null ? new Term.Fixed(Real.ONE) : terms.of(multiplicity);
      if (!(term instanceof Term.Fixed count)) {
        varying.add(new PlaceFormula(place, formula(multiplicity)));
      } else if (!count.value().isZero()) {
        fixed.merge(place, Quantities.threshold(count.value()), inhibiting ? Math::min : Long::sum);
      }
    }
    return new Arcs(
        fixed.keySet().stream().mapToInt(Integer::intValue).toArray(),
        fixed.values().stream().mapToLong(Long::longValue).toArray(),
        varying.toArray(new PlaceFormula[0]));
  }

  private Formula formula(Expression expression) {
    return terms.formula(
        terms.of(expression), new Site(locator.apply(expression), Roles.of(expression)));
  }

  private int whole(@Nullable Expression constant) {
    return constant == null ? 0 : Quantities.whole(terms.of(constant).valueIn(State.of()));
  }
}
