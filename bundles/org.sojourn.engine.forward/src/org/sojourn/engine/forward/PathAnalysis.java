package org.sojourn.engine.forward;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Task;
import org.sojourn.calculus.PathWalk;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;

/**
 * The probability of a sequence of firings, and the time of its end.
 *
 * <p>Guarantee: a bound, relative to the probability however small that is, down to 1e-230.
 */
final class PathAnalysis {
  /** Terms below this are dropped without a trace. */
  private static final double UNDERFLOW = 1e-250;

  private final double asked;
  private final PathWalk walk;

  PathAnalysis(Task task, PathWalk walk) {
    this.asked = task.settings().error();
    this.walk = walk;
  }

  Result solve() {
    if (!walk.isPossible()) {
      return result(
          List.of(series("probability", new Estimate(0, 0))),
          List.of("no run starts with these firings, or only runs of probability zero do"));
    }
    Result best = null;
    for (Arithmetic arithmetic : Arithmetic.values()) {
      PathWalk.Masses masses = walk.masses(arithmetic);
      Estimate probability =
          walk.canBeInTime() ? enclose(masses.inTime(), masses) : new Estimate(0, 0);
      Estimate mean = mean(masses);
      List<Series> series = new ArrayList<>(List.of(series("probability", probability)));
      series.add(series("earliest", walk.earliest()));
      series.add(series("latest", walk.latest()));
      if (Double.isFinite(mean.scaledError())) {
        series.add(series("mean", mean));
      }
      best = Double.isFinite(probability.scaledError()) ? result(series, List.of()) : best;
      if (best != null
          && probability.error() <= asked * probability.value()
          && mean.scaledError() <= asked) {
        return best;
      }
      if (probability.error() > 0
          && probability.value() + probability.error() < 2 * UNDERFLOW / asked) {
        throw new LimitException("the probability is too small for the range of a double", best);
      }
    }
    throw new LimitException(
        "rounding errors exceed the accuracy asked; try a larger --error", best);
  }

  private static Estimate enclose(Real mass, PathWalk.Masses masses) {
    double error = mass.radius() + masses.rounding() * mass.magnitude() + UNDERFLOW;
    return new Estimate(Math.max(0, mass.value()), error);
  }

  private static Estimate mean(PathWalk.Masses masses) {
    Real whole = masses.probability();
    Real mean = masses.moment().over(whole.withRadius(whole.radius() + UNDERFLOW));
    return new Estimate(mean.value(), mean.radius() + 2 * masses.rounding() * mean.magnitude());
  }

  private static Series series(String name, Estimate estimate) {
    return new Series(name, List.of(estimate));
  }

  private Result result(List<Series> series, List<String> warnings) {
    return new Result(
        ForwardEngine.NAME, "", Guarantee.BOUND, 0, List.of(), series, walk.statistics(), warnings);
  }
}
