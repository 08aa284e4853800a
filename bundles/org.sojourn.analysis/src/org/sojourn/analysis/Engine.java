package org.sojourn.analysis;

/**
 * A method of analysis. An engine is an OSGi service in Eclipse and is found by {@link
 * java.util.ServiceLoader} elsewhere. It keeps no state between tasks.
 */
public interface Engine {
  /** Returns the name that {@code --engine} takes. */
  String name();

  /**
   * Offers to solve the task, or gives every reason why it cannot.
   *
   * @throws org.sojourn.analysis.system.ModelFault if a look at the states finds one
   */
  Support supports(Task task);
}
