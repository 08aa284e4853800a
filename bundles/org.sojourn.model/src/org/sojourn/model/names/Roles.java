package org.sojourn.model.names;

import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Definition;
import org.sojourn.model.core.Expression;
import org.sojourn.model.core.Timing;
import org.sojourn.model.net.Arc;
import org.sojourn.model.net.Place;
import org.sojourn.model.net.Update;

/** Says what an expression is for, in the words of a message. */
public final class Roles {
  private Roles() {}

  /** Returns words such as "the weight of 'serve'" for a whole expression within a model. */
  public static String of(Expression expression) {
    EObject owner = expression.eContainer();
    if (owner instanceof Definition definition) {
      return Names.describe(definition);
    }
    if (owner instanceof Place) {
      return "the initial token count of " + nameOf(owner);
    }
    if (owner instanceof Arc arc) {
      return "the multiplicity of the arc between %s and %s"
          .formatted(nameOf(arc.getPlace()), nameOf(arc.eContainer()));
    }
    if (owner instanceof Update update) {
      return "the token count that %s gives to %s"
          .formatted(nameOf(update.eContainer()), nameOf(update.getPlace()));
    }
    String feature = expression.eContainmentFeature().getName();
    return "the %s of %s"
        .formatted(
            feature.equals("guard") ? "enabling function" : feature,
            nameOf(owner instanceof Timing ? owner.eContainer() : owner));
  }

  private static String nameOf(EObject declaration) {
    return "'" + ((Declaration) declaration).getName() + "'";
  }
}
