package org.sojourn.model.names;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Declaration;

/**
 * URI fragments that survive the reordering of declarations. A declaration's fragment is its name,
 * and a part of one adds EMF's usual path, as in {@code serve/@inputs.0}.
 */
public final class Fragments {
  private Fragments() {}

  /** Returns the fragment of an element, or null if it lies in no named declaration. */
  public static @Nullable String of(EObject element) {
    for (EObject owner = element; owner != null; owner = owner.eContainer()) {
      if (owner instanceof Declaration declaration && declaration.getName() != null) {
        String name = URLEncoder.encode(declaration.getName(), StandardCharsets.UTF_8);
        String path = EcoreUtil.getRelativeURIFragmentPath(declaration, element);
        return path.isEmpty() ? name : name + "/" + path;
      }
    }
    return null;
  }

  /** Tells a fragment of this kind from one of EMF's positional ones. */
  public static boolean isNamed(String fragment) {
    return !fragment.startsWith("/");
  }

  /** Returns the element that a named fragment stands for, or null. */
  public static @Nullable EObject resolve(Names names, String fragment) {
    int slash = fragment.indexOf('/');
    try {
      String name = slash < 0 ? fragment : fragment.substring(0, slash);
      Declaration owner = names.find(URLDecoder.decode(name, StandardCharsets.UTF_8));
      return owner == null || slash < 0
          ? owner
          : EcoreUtil.getEObject(owner, fragment.substring(slash + 1));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }
}
