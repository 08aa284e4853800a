package org.sojourn.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * The evidence on whether runs have forgotten their start by the end of the warm-up.
 *
 * <p>In the long run, the averages and the variables look the same at the end of the warm-up as
 * later, and the same again one warm-up after a {@link Detour}. Each comparison is within one run,
 * so runs may settle in different closed classes.
 */
final class Settling {
  /** No trend is judged on fewer runs. */
  static final int FEWEST_PAIRS = 64;

  private static final double SQUARED_THRESHOLD = 14;

  private final int variables;

  /** Later less earlier: first for the variables, then for the averages. */
  private final Moments[] drift;

  /** The same, for a detour. */
  private final Moments[] memory;

  private final double[] magnitudes;
  private final Moments[] warm;

  /** For each variable, the last state of the run in which it was highest. */
  private final @Nullable State[] peaks;

  private long outlasted;
  private int slowClock;
  private @Nullable String proof;

  Settling(int variables, int averages) {
    this.variables = variables;
    drift = Moments.array(variables + averages);
    memory = Moments.array(variables + averages);
    magnitudes = new double[variables + averages];
    warm = Moments.array(variables);
    peaks = new State[variables];
  }

  /** Notes the state and averages of a run at the end of its warm-up, and at its own end. */
  void addRun(State first, double[] early, State last, double[] late) {
    compare(drift, first, early, last, late);
    for (int variable = 0; variable < variables; variable++) {
      warm[variable].add(first.get(variable));
      notePeak(variable, last);
    }
  }

  /** Notes the same before a detour, and one warm-up after it. */
  void addDetour(State before, double[] usual, State after, double[] disturbed) {
    compare(memory, before, usual, after, disturbed);
  }

  /** Notes a clock that ran through all that was measured. */
  void addOutlasting(int timer) {
    outlasted++;
    slowClock = timer;
  }

  /** Notes something that cannot happen once runs have settled. */
  void addProof(String reason) {
    proof = reason;
  }

  boolean hasProof() {
    return proof != null;
  }

  private void compare(Moments[] changes, State from, double[] before, State to, double[] after) {
    for (int variable = 0; variable < variables; variable++) {
      changes[variable].add((double) to.get(variable) - from.get(variable));
    }
    for (int i = 0; i < before.length; i++) {
      changes[variables + i].add(after[i] - before[i]);
      magnitudes[variables + i] = Math.max(magnitudes[variables + i], Math.abs(before[i]));
    }
  }

  private void notePeak(int variable, @Nullable State state) {
    State peak = peaks[variable];
    if (state != null && (peak == null || state.get(variable) > peak.get(variable))) {
      peaks[variable] = state;
    }
  }

  void merge(Settling other) {
    Moments.mergeEach(drift, other.drift);
    Moments.mergeEach(memory, other.memory);
    Moments.mergeEach(warm, other.warm);
    Arrays.setAll(magnitudes, i -> Math.max(magnitudes[i], other.magnitudes[i]));
    for (int variable = 0; variable < variables; variable++) {
      notePeak(variable, other.peaks[variable]);
    }
    slowClock = other.outlasted > 0 ? other.slowClock : slowClock;
    outlasted += other.outlasted;
    proof = proof != null ? proof : other.proof;
  }

  /** Says why the warm-up is too short, if anything shows that. */
  Optional<String> objection(TimedSystem system, Averages averages, long runs, double error) {
    if (proof != null) {
      return Optional.of(proof);
    }
    if ((double) outlasted > (double) runs * error / 4) {
      return Optional.of("'%s' outlasts a run".formatted(system.timers().get(slowClock).name()));
    }
    IntFunction<String> name =
        i -> "'" + (i < variables ? system.variables().get(i) : averages.user(i - variables)) + "'";
    for (int i = 0; i < drift.length; i++) {
      if (trend(drift, i) != 0) {
        return Optional.of(name.apply(i) + (trend(drift, i) > 0 ? " still rises" : " still falls"));
      }
    }
    return IntStream.range(0, memory.length)
        .filter(i -> trend(memory, i) != 0)
        .mapToObj(i -> name.apply(i) + " does not come back after a rare event")
        .findFirst();
  }

  /** Returns 1 or -1 for a change that chance and rounding do not explain, and else 0. */
  private int trend(Moments[] changes, int index) {
    Moments change = changes[index];
    if (change.count() < FEWEST_PAIRS) {
      return 0;
    }
    // The more comparisons there are, the further one of them strays by chance.
    double squared = SQUARED_THRESHOLD + 2 * Math.log(2.0 * changes.length);
    double noise = Math.sqrt(squared * change.variance() / (double) change.count());
    boolean clear = Math.abs(change.mean()) > noise + Confidence.ROUNDING * magnitudes[index];
    return clear ? (int) Math.signum(change.mean()) : 0;
  }

  /**
   * Returns the variables that rise, unless one that falls or a slow clock may put an end to it.
   */
  List<Integer> rising() {
    if (outlasted > 0 || IntStream.range(0, variables).anyMatch(i -> trend(drift, i) < 0)) {
      return List.of();
    }
    return IntStream.range(0, variables).filter(i -> trend(drift, i) > 0).boxed().toList();
  }

  /** Returns the mean value of a variable at the end of the warm-up. */
  double level(int variable) {
    return warm[variable].mean();
  }

  /** Returns its mean change from then on. */
  double rise(int variable) {
    return drift[variable].mean();
  }

  State peak(int variable) {
    return Objects.requireNonNull(peaks[variable]);
  }
}
