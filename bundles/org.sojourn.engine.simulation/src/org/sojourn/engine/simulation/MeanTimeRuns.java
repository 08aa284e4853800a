package org.sojourn.engine.simulation;

import java.util.List;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Series;

/**
 * The mean time to the subject's stop condition, over replications. Further runs that begin with a
 * {@link Detour} show how long a rare run may be, and whether it may miss the goal.
 */
final class MeanTimeRuns implements Experiment<MeanTimeRuns.Tally> {
  private static final int DETOURS = 512;
  private static final long LONGEST_RUN = 1L << 26;

  /** The times of plain runs, and of those that went on from a detour. */
  record Tally(Moments plain, Moments scouted) {}

  private final Tally total = new Tally(new Moments(), new Moments());

  @Override
  public Tally block(Walker walker, long index) {
    Tally tally = new Tally(new Moments(), new Moments());
    // Long runs leave room for few detours in a block, so later blocks go on with them.
    int detours = index == 0 ? DETOURS : index < DETOURS ? 1 : 0;
    for (int i = 0; i < detours && walker.firings() < 8L * BLOCK_FIRINGS; i++) {
      new Detour(walker, Walker.NEVER).fromStart().walk();
      tally.scouted().add(timeToGoal(walker));
    }
    long work = walker.firings() + BLOCK_FIRINGS;
    while (walker.firings() + tally.plain().count() < work) {
      walker.start();
      tally.plain().add(timeToGoal(walker));
    }
    return tally;
  }

  private static double timeToGoal(Walker walker) {
    long limit = walker.firings() + LONGEST_RUN;
    double ticks = 0;
    while (!walker.node().stopped) {
      if (walker.node().isFinal()) {
        throw new LimitException(
            "the mean time is infinite: a run can end in %s and never reach the goal"
                .formatted(walker.subject.system().describe(walker.node().state)));
      }
      if (walker.firings() > limit) {
        throw new LimitException(
            "the mean time is infinite, or too long to sample: a run has not reached the goal after %s firings"
                .formatted(LONGEST_RUN));
      }
      ticks += walker.plan();
      walker.fire();
    }
    return ticks / walker.subject.timescale().perUnit();
  }

  @Override
  public boolean add(Tally block) {
    total.plain().merge(block.plain());
    total.scouted().merge(block.scouted());
    return true;
  }

  @Override
  public long runs() {
    return total.plain().count();
  }

  @Override
  public List<Series> answer(double effort) {
    double longest = Math.max(total.plain().magnitude(), total.scouted().magnitude());
    return List.of(new Series("time", List.of(total.plain().estimate(longest, effort))));
  }
}
