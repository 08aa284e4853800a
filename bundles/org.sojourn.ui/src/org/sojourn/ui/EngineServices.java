package org.sojourn.ui;

import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Solver;

/** Finds the engines that bundles have registered. */
final class EngineServices {
  private EngineServices() {}

  /**
   * Engines keep no state, so they are left for the framework to release when this bundle stops.
   */
  static Solver solver() {
    BundleContext context = FrameworkUtil.getBundle(EngineServices.class).getBundleContext();
    try {
      List<Engine> engines =
          context.getServiceReferences(Engine.class, null).stream()
              .map(context::getService)
              .filter(Objects::nonNull)
              .toList();
      return new Solver(engines);
    } catch (InvalidSyntaxException noFilterWasGiven) {
      throw new IllegalStateException(noFilterWasGiven);
    }
  }
}
