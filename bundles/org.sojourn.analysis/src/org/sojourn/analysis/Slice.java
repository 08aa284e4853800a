package org.sojourn.analysis;

import java.util.BitSet;
import org.sojourn.analysis.system.Dependencies;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/** The part of a system that some functions and firings depend on. */
final class Slice {
  private final TimedSystem system;
  private final Dependencies dependencies;
  private final BitSet variables = new BitSet();
  private final BitSet counted = new BitSet();

  Slice(TimedSystem system, Dependencies dependencies) {
    this.system = system;
    this.dependencies = dependencies;
  }

  Slice reading(StateFunction function) {
    function.variables().ifPresentOrElse(variables::or, this::keepAll);
    return this;
  }

  private void keepAll() {
    variables.set(0, system.variables().size());
  }

  Slice serving(Measure.Average average) {
    if (average instanceof Measure.Throughput throughput) {
      counted.set(throughput.timer());
    }
    return average instanceof Measure.Mean mean ? reading(mean.function()) : this;
  }

  Slice keeping(BitSet timers) {
    counted.or(timers);
    return this;
  }

  BitSet timers() {
    return dependencies.influencing(variables, counted);
  }

  TimedSystem system() {
    return dependencies.restrictedTo(variables, counted);
  }
}
