package org.sojourn.calculus;

import java.util.List;
import org.sojourn.analysis.system.ModelFault;

/** A fault of the model, met some firings into an instant; the way to the instant is not known. */
final class InstantFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ModelFault fault;
  private final transient List<Integer> run;

  InstantFault(ModelFault fault, List<Integer> run) {
    super(fault);
    this.fault = fault;
    this.run = run;
  }

  ModelFault fault() {
    return fault;
  }

  List<Integer> run() {
    return run;
  }
}
