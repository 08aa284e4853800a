package org.sojourn.calculus;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.StateFunction;

/**
 * Something that adds up along a run.
 *
 * @param perTime what a unit of time in a state adds
 * @param perStep what a step adds; null for nothing
 */
public record Accrual(StateFunction perTime, @Nullable ToDoubleFunction<Outcome> perStep) {
  /** The time itself. */
  public static final Accrual TIME = new Accrual(state -> 1, null);

  /** Returns what adds up by steps alone. */
  public static Accrual ofSteps(ToDoubleFunction<Outcome> perStep) {
    return new Accrual(state -> 0, perStep);
  }

  double in(Tally tally) {
    return perStep == null ? 0 : tally.sum(perStep);
  }

  double sizeIn(Tally tally) {
    ToDoubleFunction<Outcome> value = perStep;
    return value == null ? 0 : tally.sum(step -> Math.abs(value.applyAsDouble(step)));
  }
}
