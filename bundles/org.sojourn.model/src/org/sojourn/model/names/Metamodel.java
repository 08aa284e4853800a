package org.sojourn.model.names;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.net.NetPackage;

/** The Ecore packages that models are made of. */
public final class Metamodel {
  private Metamodel() {}

  /** Returns the common package, then one for each kind of model. */
  public static List<EPackage> packages() {
    return List.of(CorePackage.eINSTANCE, NetPackage.eINSTANCE);
  }
}
