package org.sojourn.model.names;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Definition;
import org.sojourn.model.core.Specification;
import org.sojourn.model.core.StateVariable;

/** The declarations of a model, which all share one name space. */
public final class Names {
  private final Map<String, Declaration> byName = new LinkedHashMap<>();

  /** Takes the declarations that the model has now; of two with one name, the first. */
  public Names(Specification model) {
    for (Declaration declaration : declarationsOf(model)) {
      if (declaration.getName() != null) {
        byName.putIfAbsent(normalized(declaration.getName()), declaration);
      }
    }
  }

  /** Returns a name with its accents composed, since systems differ in how they type them. */
  public static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      // The normalizer is slow to load, and has nothing to do below the combining marks.
      if (name.charAt(i) >= '\u0300') {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** Returns all declarations of a model. */
  public static List<Declaration> declarationsOf(Specification model) {
    return model.eContents().stream()
        .filter(Declaration.class::isInstance)
        .map(Declaration.class::cast)
        .toList();
  }

  /** Tells whether the name of a declaration may stand in an expression. */
  public static boolean hasValue(@Nullable Declaration declaration) {
    return declaration instanceof Definition || declaration instanceof StateVariable;
  }

  /** Returns the word for a class of element, such as "constant". */
  public static String kindOf(EClass type) {
    return type.getName().replace("Definition", "").toLowerCase(Locale.ROOT);
  }

  /** Returns words such as "the place 'Idle'". */
  public static String describe(Declaration declaration) {
    return "the " + kindOf(declaration.eClass()) + " '" + declaration.getName() + "'";
  }

  /** Returns the declaration of this name, or null. */
  public @Nullable Declaration find(String name) {
    return byName.get(normalized(name));
  }

  /** Returns the names of the declarations that pass a test. */
  public List<String> matching(Predicate<Declaration> test) {
    return byName.values().stream().filter(test).map(Declaration::getName).toList();
  }
}
