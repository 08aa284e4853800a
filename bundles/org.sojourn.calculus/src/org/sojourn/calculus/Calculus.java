package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Space;
import org.sojourn.math.density.TooLargeException;
import org.sojourn.math.renewal.GridLimitException;
import org.sojourn.math.zone.TickOverflowException;
import org.sojourn.math.zone.Zone;

/** The calculus of stochastic state classes for one task: what all its attempts have in common. */
public final class Calculus {
  /** With the usual limit on states, this allows for a minute or two of work. */
  private static final int EFFORT_PER_STATE = 10_000;

  private static final int LEAST_MARGIN = 64;
  private static final int NO_MARGIN = 0;

  private final Task task;
  private final @Nullable StateFunction stop;
  private final Pace pace;
  private final Timeline timeline;
  private final StateSpace states;
  private final ConfigurationGraph graph;
  private final long horizon;
  private long pieces;
  private long effort;

  /** Takes no horizon, and the time {@code last} as exact, if there is no margin. */
  private Calculus(Task task, @Nullable StateFunction stop, BigDecimal last, int marginDivisor) {
    boolean unlimited = marginDivisor == NO_MARGIN;
    this.task = task;
    this.stop = stop;
    this.pace = new Pace(task.watch());
    try {
      this.timeline = new Timeline(task.system().timers(), last, unlimited);
    } catch (TickOverflowException overflow) {
      throw new LimitException(Causes.TICKS);
    }
    this.states = new StateSpace(task.system(), timeline, stop, task.settings().maxStates(), pace);
    long ticks = timeline.ticks(last);
    this.horizon =
        unlimited ? Zone.UNBOUNDED : ticks + Math.max(LEAST_MARGIN, ticks / marginDivisor);
    this.graph = new ConfigurationGraph(states, horizon, false);
  }

  /** Prepares for questions without a horizon; where {@code stop} holds, the process ends. */
  public static Calculus unlimited(Task task, @Nullable StateFunction stop) {
    return unlimited(task, stop, BigDecimal.ZERO);
  }

  /** Like the other, with a deadline that is to tie exactly with the times of the model. */
  static Calculus unlimited(Task task, @Nullable StateFunction stop, BigDecimal deadline) {
    return new Calculus(task, stop, deadline, NO_MARGIN);
  }

  /** Prepares to follow the process to the time {@code last}, and a fraction of that further. */
  public static Calculus upTo(
      Task task, @Nullable StateFunction stop, BigDecimal last, int marginDivisor) {
    return new Calculus(task, stop, last, marginDivisor);
  }

  /** Returns the offer, or a refusal if a delay has no distribution. */
  public static Support offering(Task task, Supplier<Support> offer) {
    List<String> intervals = Obstacles.intervalDelays(task.system());
    return intervals.isEmpty() ? offer.get() : new Support.Refusal(intervals);
  }

  /** Takes a quick look at where the system can go. */
  public Outlook outlook() {
    int sites = Math.min(Outlook.MOST_SITES, task.settings().maxStates());
    return explaining(
        () -> new Outlook(new StateSpace(task.system(), timeline, stop, sites, pace)));
  }

  /** Finds all regenerations. */
  public Regenerations regenerations() {
    return explaining(() -> new Regenerations(graph, task.settings().maxStates()));
  }

  /** Returns the probability of each configuration at time 0; all are regenerations. */
  public Map<Configuration, Double> starts() {
    Map<Configuration, Double> starts = new LinkedHashMap<>();
    graph
        .initial()
        .forEach(start -> starts.merge(start.target(), start.probability(), Double::sum));
    return starts;
  }

  /** Does some work, and turns what may end it into exceptions that a user can act on. */
  <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (InstantFault fault) {
      throw ShortestRun.explain(states, fault);
    } catch (StateLimitException limit) {
      throw new LimitException(Causes.tooManyStates(states));
    } catch (TickOverflowException overflow) {
      throw new LimitException(Causes.TICKS);
    } catch (TooLargeException tooLarge) {
      throw new LimitException(Causes.DENSITY);
    } catch (GridLimitException tooFine) {
      throw new LimitException(Causes.GRID);
    }
  }

  /** Returns the task. */
  public Task task() {
    return task;
  }

  /** Returns how time is counted. */
  public Timeline timeline() {
    return timeline;
  }

  /** Returns the tick up to which the process is followed. */
  public long horizon() {
    return horizon;
  }

  /** Shows what is being done, and ends the work if it is cancelled or out of time. */
  public void report(String stage, double fraction) {
    pace.announce(stage, fraction);
    pace.run();
  }

  /** Returns counts of the work so far, to which the caller may add. */
  public Map<String, Long> statistics() {
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("markings", (long) states.sites().size());
    statistics.put("pieces", pieces);

    return statistics;
  }

  StateSpace states() {
    return states;
  }

  ConfigurationGraph graph() {
    return graph;
  }

  Pace pace() {
    return pace;
  }

  Steps steps(Arithmetic arithmetic) {

    Space space = new Space(arithmetic, timeline.tick(), pace);
    return new Steps(new Distributions(space, states), states);
  }

  void beginAttempt() {
    pieces = 0;
  }

  /** Counts the work of a step on a density, of which all attempts together may do only so much. */
  void spend(Density density) {
    pieces += density.zones().size();
    effort += density.effort();
    if (effort > (long) EFFORT_PER_STATE * task.settings().maxStates()) {
      throw new LimitException(Causes.WORK);
    }
  }
}
