package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;

/**
 * Rewards at given times, or their integrals, as means over replications.
 *
 * <p>While a run stays in one state, its result at time t is a + b t. So a stay adds to the sums of
 * all the times that it spans at once, as a difference at each end, and many times cost little.
 */
final class TransientRuns implements Experiment<TransientRuns.Tally> {
  private static final int DETOURS = 1024;

  /** The sums of a, b, a a, a b and b b. */
  private static final int SUMS = 5;

  /** What some runs have shown. */
  final class Tally {
    private final double[] differences = new double[(ticks.length + 1) * rewards * SUMS];
    private final Moments[] seen = Moments.array(rewards);
    private final Moments[] scouted = Moments.array(rewards);
    private long runs;
  }

  private final Query.Transient query;
  private final int rewards;
  private final double tick;

  /** The distinct times in rising order, and where each time of the query is among them. */
  private final long[] ticks;

  private final int[] positions;
  private final Tally total;

  TransientRuns(Query.Transient query, Timescale timescale) {
    this.query = query;
    rewards = query.rewards().size();
    tick = 1 / timescale.perUnit();
    long[] asked = query.times().stream().mapToLong(timescale::floor).toArray();
    ticks = Arrays.stream(asked).sorted().distinct().toArray();
    positions = Arrays.stream(asked).mapToInt(time -> Arrays.binarySearch(ticks, time)).toArray();
    total = new Tally();
  }

  @Override
  public Tally block(Walker walker, long index) {
    Tally tally = new Tally();
    for (int i = 0; index == 0 && i < DETOURS; i++) {
      new Detour(walker, ticks[ticks.length - 1]).fromStart().walk(() -> scout(walker, tally));
    }
    double[] accrued = new double[rewards];
    long work = walker.firings() + BLOCK_FIRINGS + 4L * tally.differences.length;
    while (walker.firings() + tally.runs < work) {
      replicate(walker, tally, accrued);
    }
    return tally;
  }

  private static void scout(Walker walker, Tally tally) {
    if (walker.clockWait() > 0) {
      Moments.addEach(tally.scouted, walker.values());
    }
  }

  private void replicate(Walker walker, Tally tally, double[] accrued) {
    Arrays.fill(accrued, 0);
    tally.runs++;
    walker.start();
    long now = 0;
    int next = 0;
    while (true) {
      walker.plan();
      long end = now + Math.min(walker.plannedTicks(), Timescale.FAR);
      int after = end <= ticks[next] ? next : firstFrom(end, next);
      if (after > next || (query.cumulative() && end > now)) {
        double[] values = walker.values();
        for (int reward = 0; reward < rewards; reward++) {
          double value = values[reward];
          if (after > next) {
            double a = query.cumulative() ? accrued[reward] - value * time(now) : value;
            double b = query.cumulative() ? value : 0;
            spread(tally.differences, slot(next, reward), slot(after, reward), a, b);
          }
          accrued[reward] += value * time(end - now);
          tally.seen[reward].widen(value);
        }
      }
      if (after == ticks.length) {
        return;
      }
      walker.fire();
      now = end;
      next = after;
    }
  }

  private int firstFrom(long time, int from) {
    int found = Arrays.binarySearch(ticks, from, ticks.length, time);
    return found >= 0 ? found : -found - 1;
  }

  private double time(long count) {
    return (double) count * tick;
  }

  private int slot(int position, int reward) {
    return (position * rewards + reward) * SUMS;
  }

  private static void spread(double[] differences, int from, int to, double a, double b) {
    differences[from] += a;
    differences[to] -= a;
    differences[from + 2] += a * a;
    differences[to + 2] -= a * a;
    if (b != 0) {
      differences[from + 1] += b;
      differences[to + 1] -= b;
      differences[from + 3] += a * b;
      differences[to + 3] -= a * b;
      differences[from + 4] += b * b;
      differences[to + 4] -= b * b;
    }
  }

  @Override
  public boolean add(Tally block) {
    for (int i = 0; i < block.differences.length; i++) {
      total.differences[i] += block.differences[i];
    }
    Moments.mergeEach(total.seen, block.seen);
    Moments.mergeEach(total.scouted, block.scouted);
    total.runs += block.runs;
    return true;
  }

  @Override
  public long runs() {
    return total.runs;
  }

  @Override
  public List<Series> answer(double effort) {
    List<Series> answer = new ArrayList<>();
    for (int reward = 0; reward < rewards; reward++) {
      List<Estimate> sorted = estimates(reward, effort);
      answer.add(
          new Series(
              query.rewards().get(reward).name(),
              Arrays.stream(positions).mapToObj(sorted::get).toList()));
    }
    return answer;
  }

  private List<Estimate> estimates(int reward, double effort) {
    Moments seen = total.seen[reward];
    StateFunction function = query.rewards().get(reward).function();
    double possible = Confidence.possibleRange(function, seen, total.scouted[reward]);
    double runs = (double) total.runs;
    double[] means = new double[SUMS];
    List<Estimate> estimates = new ArrayList<>();
    for (int position = 0; position < ticks.length; position++) {
      for (int i = 0; i < SUMS; i++) {
        means[i] += total.differences[slot(position, reward) + i] / runs;
      }
      double t = time(ticks[position]);
      double mean = means[0] + means[1] * t;
      double square = means[2] + 2 * means[3] * t + means[4] * t * t;
      double variance = Math.abs(square - mean * mean) * runs / (runs - 1);
      double span = query.cumulative() ? t : 1;
      double error =
          Confidence.halfWidth(effort * runs, variance, seen.range() * span, possible * span);
      estimates.add(new Estimate(mean, error + Confidence.ROUNDING * seen.magnitude() * span));
    }
    return estimates;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < rewards; i++) {
      Reward reward = query.rewards().get(i);
      warnings.addAll(
          Confidence.caveat(reward.name(), reward.function(), total.seen[i], total.scouted[i]));
    }
    return warnings;
  }

  @Override
  public List<BigDecimal> times() {
    return query.times();
  }
}
