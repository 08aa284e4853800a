package org.sojourn.engine.regenerative;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.calculus.Accrual;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Configuration;
import org.sojourn.calculus.Precision;
import org.sojourn.calculus.Refinement;
import org.sojourn.calculus.Regenerations;
import org.sojourn.calculus.Rows;

/**
 * The mean time to a goal, as the sum of the mean periods until the embedded chain is there.
 *
 * <p>Precondition: the calculus stops at the goal. Guarantee: a bound.
 */
final class FirstPassage {
  private static final double SHARE = 1e-3;

  private final Calculus calculus;
  private final Regenerations regenerations;
  private final StateFunction goal;

  FirstPassage(Calculus calculus, Regenerations regenerations, Query.MeanTime query) {
    this.calculus = calculus;
    this.regenerations = regenerations;
    this.goal = query.goal();
  }

  Result solve() {
    for (List<Configuration> closed : regenerations.closedClasses()) {
      if (!isGoal(closed.get(0))) {
        throw LimitException.conclusive(
            "the mean time is infinite, since the process can reach %s and then never the goal"
                .formatted(calculus.task().system().describe(closed.get(0).site().state())));
      }
    }
    return Refinement.run(calculus, SHARE, this::attempt);
  }

  private boolean isGoal(Configuration root) {
    return goal.valueIn(root.site().state()) != 0;
  }

  private Refinement.Trial attempt(Precision precision) {
    List<Configuration> before = new ArrayList<>(regenerations.all());
    before.removeIf(this::isGoal);
    Rows rows = new Rows(precision, regenerations, List.of(Accrual.TIME));
    Embedding chain = Embedding.of(calculus, rows, before);
    Estimate time = chain.untilOutside().total(chain.start(), row -> row.amounts().get(0), 0);
    Estimate rounded = new Estimate(time.value(), time.error() + rows.rounding() * time.value());
    List<Series> series = List.of(new Series("time", List.of(rounded)));
    return new Refinement.Trial(RegenerativeEngine.result(calculus, regenerations, series), null);
  }
}
