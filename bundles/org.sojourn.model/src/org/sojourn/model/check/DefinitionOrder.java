package org.sojourn.model.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.model.core.ConstantDefinition;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Definition;
import org.sojourn.model.core.Reference;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.finding.FindingException;
import org.sojourn.model.finding.Limits;
import org.sojourn.model.names.Names;

/**
 * Orders definitions so that each follows those that it names. The search keeps its own stack,
 * since a chain of constants may be thousands long.
 */
final class DefinitionOrder {
  private static final int LONGEST_CYCLE_SHOWN = 12;

  /** How deep and large an expression is with the rewards and measures that it names put in. */
  private record Extent(int nesting, long size) {}

  private record Visit(Definition definition, Iterator<Definition> named) {}

  private final Map<Definition, Extent> ordered = new LinkedHashMap<>();
  private final Set<Definition> open = new LinkedHashSet<>();
  private final Deque<Visit> stack = new ArrayDeque<>();

  private DefinitionOrder() {}

  /** Returns the order, or throws {@link FindingException} if there is none. */
  static List<Definition> of(Specification model) {
    DefinitionOrder order = new DefinitionOrder();
    for (Declaration declaration : Names.declarationsOf(model)) {
      if (declaration instanceof Definition definition) {
        order.add(definition);
      }
    }
    return List.copyOf(order.ordered.keySet());
  }

  private void add(Definition root) {
    enter(root);
    while (!stack.isEmpty()) {
      Iterator<Definition> named = stack.element().named();
      if (named.hasNext()) {
        enter(named.next());
      } else {
        leave(stack.pop().definition());
      }
    }
  }

  private void enter(Definition definition) {
    if (ordered.containsKey(definition)) {
      return;
    }
    if (!open.add(definition)) {
      throw cycleThrough(definition);
    }
    List<Definition> named = new ArrayList<>();
    for (Iterator<EObject> parts = definition.eAllContents(); parts.hasNext(); ) {
      if (parts.next() instanceof Reference use && use.getTarget() instanceof Definition target) {
        named.add(target);
      }
    }
    stack.push(new Visit(definition, named.iterator()));
  }

  private void leave(Definition definition) {
    Extent extent = extentOf(definition.getExpression());
    if (extent.nesting() > Limits.EXPANDED_NESTING || extent.size() > Limits.EXPANDED_SIZE) {
      throw new FindingException(
          Code.LIMIT_EXCEEDED,
          definition,
          "with all that it names put in, %s passes the limit of %s levels or of %s parts"
              .formatted(
                  Names.describe(definition), Limits.EXPANDED_NESTING, Limits.EXPANDED_SIZE));
    }
    open.remove(definition);
    ordered.put(definition, definition instanceof ConstantDefinition ? new Extent(1, 1) : extent);
  }

  private Extent extentOf(EObject expression) {
    if (expression instanceof Reference use && use.getTarget() instanceof Definition target) {
      return Objects.requireNonNull(ordered.get(target));
    }
    int nesting = 0;
    long size = 1;
    for (EObject part : expression.eContents()) {
      Extent extent = extentOf(part);
      nesting = Math.max(nesting, extent.nesting());
      size += extent.size();
    }
    return new Extent(nesting + 1, size);
  }

  private FindingException cycleThrough(Definition definition) {
    List<String> cycle =
        open.stream()
            .dropWhile(other -> !other.equals(definition))
            .map(Definition::getName)
            .toList();
    String path =
        cycle.size() <= LONGEST_CYCLE_SHOWN
            ? String.join(" -> ", cycle)
            : String.join(" -> ", cycle.subList(0, LONGEST_CYCLE_SHOWN)) + " -> ...";
    return new FindingException(
        Code.CYCLIC_DEFINITION,
        definition,
        "%s depends on itself: %s -> %s"
            .formatted(Names.describe(definition), path, definition.getName()));
  }
}
