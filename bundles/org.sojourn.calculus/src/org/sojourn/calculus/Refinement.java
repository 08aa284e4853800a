package org.sojourn.calculus;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Result;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.density.PrecisionLostException;

/** Repeats an analysis, dropping less or with more digits, until its error is as small as asked. */
public final class Refinement {
  /** Results are doubles, so there is no use in aiming lower. */
  private static final double LEAST_TARGET = 1e-15;

  private static final double LEAST_BUDGET = 1e-200;
  private static final double LEAST_FOR_DOUBLES = 1e-13;
  private static final double SMALLEST_FACTOR = 1e-9;
  private static final double MARGIN = 4;

  /**
   * What an attempt came to. An infinite error says that it dropped too much to tell anything.
   *
   * @param obstacle why another attempt would do no better, if that is known
   */
  public record Trial(Result result, @Nullable String obstacle) {}

  private final Calculus calculus;
  private final Function<Precision, Trial> attempt;
  private final double asked;
  private Steps steps;
  private double budget;
  private @Nullable Result best;

  private Refinement(Calculus calculus, double share, Function<Precision, Trial> attempt) {
    this.calculus = calculus;
    this.attempt = attempt;
    this.asked = calculus.task().settings().error();
    this.budget = Math.max(LEAST_BUDGET, target(calculus) * share);
    this.steps =
        calculus.steps(budget < LEAST_FOR_DOUBLES ? Arithmetic.DOUBLE_DOUBLE : Arithmetic.DOUBLE);
  }

  /** Returns the error to aim at. */
  public static double target(Calculus calculus) {
    return Math.max(LEAST_TARGET, calculus.task().settings().error());
  }

  /**
   * Returns the first result that is accurate enough.
   *
   * @param share the first budget, as a share of the error asked
   * @throws LimitException with the best result, if there is no such result
   */
  public static Result run(Calculus calculus, double share, Function<Precision, Trial> attempt) {
    Refinement refinement = new Refinement(calculus, share, attempt);
    try {
      return calculus.explaining(refinement::converge);
    } catch (LimitException limit) {
      throw new LimitException(String.valueOf(limit.getMessage()), refinement.best);
    }
  }

  private Result converge() {
    boolean stalled = false;
    while (budget >= LEAST_BUDGET) {
      Trial trial = tryWithEnoughDigits();
      double error = trial.result.worstError();
      if (error <= asked) {
        return trial.result;
      }
      double before = best == null ? Double.POSITIVE_INFINITY : best.worstError();
      best = error < before ? trial.result : best;
      if (trial.obstacle != null) {
        throw new LimitException(trial.obstacle);
      }
      if (Double.isInfinite(error)) {
        budget *= Math.min(budget, SMALLEST_FACTOR);
      } else if (error < before / 2) {
        budget *= Math.max(SMALLEST_FACTOR, Math.min(1, target(calculus) / error) / MARGIN);
        stalled = false;
      } else if (stalled) {
        break;
      } else {
        stalled = true;
        budget /= MARGIN * MARGIN;
        useMoreDigits();
      }
    }
    throw new LimitException(Causes.STALLED);
  }

  private Trial tryWithEnoughDigits() {
    while (true) {
      try {
        calculus.beginAttempt();
        return attempt.apply(new Precision(calculus, steps, budget));
      } catch (PrecisionLostException lost) {
        useMoreDigits();
      }
    }
  }

  private void useMoreDigits() {
    steps =
        calculus.steps(
            steps
                .space()
                .arithmetic()
                .finer()
                .orElseThrow(() -> new LimitException(Causes.PRECISION)));
  }
}
