package org.sojourn.analysis.system;

import java.util.List;

/** The model does something meaningless in a state that it can reach. */
public final class ModelFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_RUN_SHOWN = 40;

  private final Location location;

  /** Blames the element at {@code location}; the message gives the cause and no place. */
  public ModelFault(Location location, String message) {
    super(message);
    this.location = location;
  }

  /** Returns where the element at fault is declared. */
  public Location location() {
    return location;
  }

  /** Returns this fault, with the firings that lead to it added to the message. */
  public ModelFault after(List<String> run) {
    return new ModelFault(location, getMessage() + "; " + describe(run));
  }

  private static String describe(List<String> run) {
    if (run.isEmpty()) {
      return "this happens in the initial state";
    }
    if (run.size() <= LONGEST_RUN_SHOWN) {
      return "a shortest run to it: " + String.join(", ", run);
    }
    int half = LONGEST_RUN_SHOWN / 2;
    return "a shortest run to it has %s firings: %s, ..., %s"
        .formatted(
            run.size(),
            String.join(", ", run.subList(0, half)),
            String.join(", ", run.subList(run.size() - half, run.size())));
  }
}
