package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Series;

/** The share of replications that start with given firings, and the mean time at which they end. */
final class PathRuns implements Experiment<PathRuns.Tally> {
  /** After this many runs, a path that is hardly ever taken is left without a mean. */
  private static final long RUNS_FOR_A_MEAN = 1L << 22;

  /** Whether each run followed the path in time, and when all that followed it ended. */
  record Tally(Moments followed, Moments ends) {}

  private final int[] path;
  private final long deadline;

  /** How late the delays on the path could make its end, exponential ones aside. */
  private final double longest;

  private final Tally total = new Tally(new Moments(), new Moments());

  PathRuns(Query.Path query, Subject subject) {
    path = query.timers().stream().mapToInt(Integer::intValue).toArray();
    double sum = 0;
    for (int timer : path) {
      for (Shape shape : subject.shapes()) {
        sum += shape.timer().equals(subject.system().timers().get(timer)) ? shape.longest() : 0;
      }
    }
    BigDecimal within = query.within();
    deadline = within == null ? Walker.NEVER : subject.timescale().floor(within);
    longest = sum;
  }

  @Override
  public Tally block(Walker walker, long index) {
    Tally tally = new Tally(new Moments(), new Moments());
    while (walker.firings() + tally.followed().count() < BLOCK_FIRINGS) {
      tally.followed().add(follow(walker, tally.ends()) ? 1 : 0);
    }
    return tally;
  }

  private boolean follow(Walker walker, Moments ends) {
    walker.start();
    long left = deadline;
    double ticks = 0;
    for (int timer : path) {
      ticks += walker.plan();
      if (deadline != Walker.NEVER && left >= 0) {
        left -= walker.plannedTicks();
      }
      if (walker.node().isFinal() || !walker.fire().outcome.fired().get(timer)) {
        return false;
      }
    }
    ends.add(ticks / walker.subject.timescale().perUnit());
    return left >= 0;
  }

  @Override
  public boolean add(Tally block) {
    total.followed().merge(block.followed());
    total.ends().merge(block.ends());
    return true;
  }

  @Override
  public long runs() {
    return total.followed().count();
  }

  @Override
  public List<Series> answer(double effort) {
    Series probability = new Series("probability", List.of(total.followed().estimate(1, effort)));
    return hasMean()
        ? List.of(probability, new Series("mean", List.of(total.ends().estimate(longest, effort))))
        : List.of(probability);
  }

  private boolean hasMean() {
    return total.ends().count() >= Confidence.FEWEST_RUNS;
  }

  @Override
  public boolean isComplete() {
    return hasMean() || runs() >= RUNS_FOR_A_MEAN;
  }

  @Override
  public List<String> warnings() {
    return hasMean()
        ? List.of()
        : List.of(
            "only %s of %s runs followed the path, too few to tell when it ends"
                .formatted(total.ends().count(), runs()));
  }
}
