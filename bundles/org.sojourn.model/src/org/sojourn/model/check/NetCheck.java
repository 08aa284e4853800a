package org.sojourn.model.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Expression;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.names.Names;
import org.sojourn.model.names.Roles;
import org.sojourn.model.net.Arc;
import org.sojourn.model.net.Net;
import org.sojourn.model.net.Place;
import org.sojourn.model.net.Resource;
import org.sojourn.model.net.Transition;
import org.sojourn.model.net.Update;
import org.sojourn.model.number.Constants;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;

/** Checks the parts of a net whose values do not depend on the marking. */
final class NetCheck {
  private record Claim(Resource resource, int priority) {}

  private final Constants constants;
  private final Consumer<Finding> findings;
  private final Map<Claim, Transition> claims = new HashMap<>();

  NetCheck(Constants constants, Consumer<Finding> findings) {
    this.constants = constants;
    this.findings = findings;
  }

  void run(Net net) {
    for (Place place : net.getPlaces()) {
      check(place.getTokens(), Quantities::count);
    }
    for (Transition transition : net.getTransitions()) {
      for (Arc arc : transition.getInputs()) {
        check(arc.getMultiplicity(), Quantities::count);
      }
      for (Arc arc : transition.getOutputs()) {
        check(arc.getMultiplicity(), Quantities::count);
      }
      for (Arc arc : transition.getInhibitors()) {
        check(arc.getMultiplicity(), Quantities::threshold);
      }
      check(transition.getGuard(), Real::isZero);
      check(transition.getWeight(), Quantities::magnitude);
      check(transition.getPrecedence(), Quantities::whole);
      checkUpdates(transition);
      checkPriority(transition);
    }
  }

  private void checkUpdates(Transition transition) {
    Set<Place> updated = new HashSet<>();
    for (Update update : transition.getUpdates()) {
      check(update.getValue(), Quantities::count);
      if (!updated.add(update.getPlace())) {
        String message =
            "'%s' updates %s twice"
                .formatted(transition.getName(), Names.describe(update.getPlace()));
        findings.accept(new Finding(Code.DUPLICATE_UPDATE, update, message));
      }
    }
  }

  private void checkPriority(Transition transition) {
    Expression written = transition.getPriority();
    if (written != null && transition.getResources().isEmpty()) {
      String message =
          "'%s' has a priority but uses no resource; to decide ties, give it a precedence"
              .formatted(transition.getName());
      findings.accept(new Finding(Code.PRIORITY_WITHOUT_RESOURCE, written, message));
    }
    Integer priority = written == null ? Integer.valueOf(0) : check(written, Quantities::whole);
    if (priority == null) {
      return;
    }
    for (Resource resource : transition.getResources()) {
      Transition rival = claims.putIfAbsent(new Claim(resource, priority), transition);
      if (rival != null) {
        String message =
            "'%s' and '%s' use '%s' at the same priority, so neither suspends the other"
                .formatted(rival.getName(), transition.getName(), resource.getName());
        findings.accept(new Finding(Code.EQUAL_PRIORITIES, transition, message));
      }
    }
  }

  /** Returns the converted value, or null if it is absent, reads the marking or is at fault. */
  private <T> @Nullable T check(@Nullable Expression expression, Function<Real, T> conversion) {
    if (expression == null || !constants.canEvaluate(expression)) {
      return null;
    }
    try {
      return constants.evaluate(expression, Roles.of(expression), conversion);
    } catch (FindingException error) {
      findings.accept(error.finding());
      return null;
    }
  }
}
