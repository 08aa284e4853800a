package org.sojourn.ui;

import org.eclipse.core.expressions.PropertyTester;

/** Tells the menus whether a selection or an editor holds a model. */
public final class ModelTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return ModelFile.in(receiver).isPresent();
  }
}
