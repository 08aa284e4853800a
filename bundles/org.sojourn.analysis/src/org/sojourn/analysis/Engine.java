package org.sojourn.analysis;

/**
 * A method of analysis. An engine is an OSGi service in Eclipse and is found by {@link
 * java.util.ServiceLoader} elsewhere. It keeps no state between tasks.
 */
public interface Engine {
  /** Returns the name that {@code --engine} takes. */
  String name();

  /**
   * Returns a rank that no offer of this engine is below. The engine is not asked while a better
   * offer is still to be tried, which spares it a look at the states.
   */
  default int bestRank() {
    return 0;
  }

  /**
   * Tells whether the engine knows this kind of query at all; if not, {@code auto} leaves it out.
   */
  default boolean serves(Query query) {
    return true;
  }

  /**
   * Offers to solve the task, or gives every reason why it cannot.
   *
   * @throws org.sojourn.analysis.system.ModelFault if a look at the states finds one
   */
  Support supports(Task task);
}
