package org.sojourn.calculus;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/** The reasons for which the calculus gives up, each with what to try. */
final class Causes {
  static final String TICKS =
      "the times of the model and the query span more than 16 digits, so ties cannot be told"
          + " exactly; round the time bounds or shorten the horizon";

  static final String DENSITY =
      "a joint density has too many coefficients; try a larger --error or --engine simulation";

  static final String WORK =
      "the densities have too many pieces or too high degrees; try a larger --error or a shorter"
          + " horizon, or allow more work with a larger --max-states";

  static final String GRID =
      "the renewal equations need too fine a grid; try a larger --error or a shorter horizon";

  static final String PRECISION =
      "rounding errors exceed the accuracy asked, even at the highest precision; try a larger"
          + " --error";

  static final String STALLED = "the error has stopped falling; try a larger --error";

  /** A variable that has grown by less than this is not to blame for the number of states. */
  private static final int NOTABLE_GROWTH = 30;

  private Causes() {}

  static String suspension(TimedSystem system, BitSet timers) {
    return Obstacles.names(system, timers)
        + " can be suspended, with a delay that is not exponential; try --engine simulation";
  }

  static String overlap(TimedSystem system, BitSet timers) {
    return Obstacles.names(system, timers)
        + " can go on firing while a timer that is not exponential remembers its age, so"
        + " regeneration is not bounded; try transient, or --engine simulation";
  }

  /** Names the variable that has grown most, if any has grown much. */
  static Optional<String> growth(StateSpace states) {
    State first = states.system().starts().get(0).state();
    List<String> variables = states.system().variables();
    String name = null;
    long most = NOTABLE_GROWTH;
    int reached = 0;
    for (Site site : states.sites()) {
      for (int variable = 0; variable < variables.size(); variable++) {
        long growth = Math.abs((long) site.state().get(variable) - first.get(variable));
        if (growth > most && Math.abs(site.state().get(variable)) > Math.abs(first.get(variable))) {
          most = growth;
          name = variables.get(variable);
          reached = site.state().get(variable);
        }
      }
    }
    return name == null
        ? Optional.empty()
        : Optional.of(
            "'%s' has grown to %s with no end in sight; bound it, or raise --max-states"
                .formatted(name, reached));
  }

  static String tooManyStates(StateSpace states) {
    return growth(states)
        .orElse(
            "there are more than %s states; raise --max-states, or try --engine simulation"
                .formatted(states.sites().size()));
  }
}
