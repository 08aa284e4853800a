package org.sojourn.engine.simulation;

import java.util.Optional;
import java.util.function.LongFunction;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Task;

/**
 * Finds a warm-up for long-run averages, by doubling it until nothing shows that it is too short.
 *
 * <p>A few long runs come first, since they show slow trends that many short ones would not. No
 * test can rule out a change so slow and so well hidden that neither they nor a detour meet it.
 */
final class LongRun {
  static final long TRIAL_WARM_UP = 2048;

  private static final long SHORTEST_WARM_UP = 32;

  /** The share of the time worth waiting that may go into finding the warm-up. */
  private static final double PATIENCE = 1.0 / 240;

  private LongRun() {}

  static Result solve(Task task, Query.Steady query) {
    Averages averages = new Averages(query.measures());
    Subject subject = Subject.of(task.system(), null, averages.functions());
    try (Campaign campaign = new Campaign(task, subject)) {
      LongFunction<SteadyRuns> runsOf =
          firings ->
              new SteadyRuns(task.system(), averages, query.embedded(), firings, campaign.error());
      boolean quick = campaign.tryOut(runsOf.apply(TRIAL_WARM_UP), Settling.FEWEST_PAIRS);
      for (long firings = quick ? SHORTEST_WARM_UP : 2 * TRIAL_WARM_UP; ; firings *= 2) {
        SteadyRuns runs = runsOf.apply(firings);
        Optional<Result> result = campaign.run(runs);
        if (result.isPresent()) {
          return result.get();
        }
        long length = firings * SteadyRuns.RUN_LENGTH;
        Growth.check(campaign.newWalker(), runs.settling(), length);
        if (firings > TRIAL_WARM_UP && campaign.patienceUsed() > PATIENCE) {
          throw new LimitException(
              "runs of %s firings have not settled: %s; try a transient analysis, or rates that are less far apart"
                  .formatted(length, runs.objection()));
        }
      }
    }
  }
}
