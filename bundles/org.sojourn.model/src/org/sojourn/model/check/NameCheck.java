package org.sojourn.model.check;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Layout;
import org.sojourn.model.core.Position;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.names.Names;

/** Checks that names are unique, and that references stay within the model. */
final class NameCheck {
  private NameCheck() {}

  static void run(Specification model, Consumer<Finding> findings) {
    Names names = new Names(model);
    for (Declaration declaration : Names.declarationsOf(model)) {
      Declaration first = names.find(declaration.getName());
      if (first != null && !first.equals(declaration)) {
        String message =
            "the name '%s' is declared twice: here, and for a %s"
                .formatted(declaration.getName(), Names.kindOf(first.eClass()));
        findings.accept(new Finding(Code.DUPLICATE_NAME, declaration, message));
      }
    }
    model.eAllContents().forEachRemaining(element -> checkTargets(model, element, findings));
    if (model.getLayout() != null) {
      checkLayout(model.getLayout(), findings);
    }
  }

  private static void checkTargets(
      Specification model, EObject element, Consumer<Finding> findings) {
    for (EObject target : element.eCrossReferences()) {
      if (!model.equals(target.eContainer())) {
        String message = Names.describe((Declaration) target) + " is not part of this model";
        findings.accept(new Finding(Code.UNKNOWN_NAME, element, message));
      }
    }
  }

  private static void checkLayout(Layout layout, Consumer<Finding> findings) {
    Set<Declaration> placed = new HashSet<>();
    for (Position position : layout.getPositions()) {
      if (!placed.add(position.getNode())) {
        String message = Names.describe(position.getNode()) + " has two positions";
        findings.accept(new Finding(Code.DUPLICATE_POSITION, position, message));
      }
    }
  }
}
