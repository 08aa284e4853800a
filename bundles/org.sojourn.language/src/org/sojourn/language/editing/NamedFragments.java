package org.sojourn.language.editing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.core.Specification;
import org.sojourn.model.names.Fragments;
import org.sojourn.model.names.Names;

/** Lets a diagram or another file point at an element while the text around it changes. */
public final class NamedFragments implements IFragmentProvider {
  @Override
  public String getFragment(EObject element, Fallback fallback) {
    String named = Fragments.of(element);
    return named != null ? named : fallback.getFragment(element);
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    return Fragments.isNamed(fragment)
            && !resource.getContents().isEmpty()
            && resource.getContents().get(0) instanceof Specification model
        ? Fragments.resolve(new Names(model), fragment)
        : fallback.getEObject(fragment);
  }
}
