package org.sojourn.engine.simulation;

import java.util.BitSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;

/**
 * One run of the system: {@link #plan} finds the next event and {@link #fire} carries it out.
 * Neither allocates once the states are in the cache.
 *
 * <p>Clocks hold their remaining time in ticks, so that ties stay exact however long the run.
 * Exponential timers hold none: their race is drawn anew in each state.
 */
final class Walker {
  /** The wait where no clock progresses. */
  static final long NEVER = Long.MAX_VALUE;

  private static final int FIRINGS_BETWEEN_POLLS = 1 << 12;
  private static final int SUSPECT_STALL = 1 << 6;
  private static final int LONG_STALL = 1 << 16;

  final Subject subject;

  /** By timer: the ticks left, the delays drawn so far, and the firings so far. */
  final long[] remaining;

  final long[] draws;
  final long[] counts;

  private final StateCache cache;
  private final BitSet due = new BitSet();
  private SplittableRandom random = new SplittableRandom(0);
  private @Nullable Node node;
  private long firings;
  private long stalled;

  private long clockWait;
  private int firstClock;
  private boolean tie;
  private boolean byClock;
  private long ticks;

  Walker(Subject subject, int cacheCapacity) {
    this.subject = subject;
    cache = new StateCache(subject, cacheCapacity);
    remaining = new long[subject.system().timers().size()];
    draws = new long[remaining.length];
    counts = new long[remaining.length];
  }

  /** Takes all further chance from this source, and counts firings from zero. */
  void reseed(SplittableRandom source) {
    random = source;
    firings = 0;
  }

  SplittableRandom random() {
    return random;
  }

  long firings() {
    return firings;
  }

  Node node() {
    return Objects.requireNonNull(node);
  }

  Choice starts() {
    return cache.starts();
  }

  /** Begins a run. */
  void start() {
    begin(starts().draw(random), false);
  }

  /** Begins a run with this move; {@code anywhere} is as for {@link #take}. */
  void begin(Move move, boolean anywhere) {
    stalled = 0;
    enter(move, anywhere);
  }

  /** Goes back to a state, with these remaining times. */
  void restore(State state, long[] times) {
    node = cache.node(state);
    stalled = 0;
    System.arraycopy(times, 0, remaining, 0, times.length);
  }

  /** Returns the values of the observed functions in the current state. */
  double[] values() {
    Node here = node();
    double[] values = here.values;
    return values != null ? values : cache.evaluate(here);
  }

  /** Returns the ticks until the first clock runs out, or {@link #NEVER}. */
  long clockWait() {
    int[] clocks = node().clocks;
    long least = NEVER;
    int first = 0;
    boolean tied = false;
    for (int i = 0; i < clocks.length; i++) {
      long left = remaining[clocks[i]];
      if (left <= least) {
        tied = left == least;
        least = left;
        first = i;
      }
    }
    clockWait = least;
    firstClock = first;
    tie = tied;
    return least;
  }

  /** Draws the next event, and returns the ticks until then; infinity if there is none. */
  double plan() {
    Node here = node();
    long least = clockWait();
    if (least > 0 && here.exponentials.length > 0) {
      double wait = -Math.log(1 - random.nextDouble()) * here.meanWait;
      if (wait < (double) least || least == NEVER) {
        byClock = false;
        // Strictly between now and the clock, so that rounding makes no tie.
        ticks = Math.min(Math.max(1, (long) wait), least - 1);
        return wait;
      }
    }
    byClock = true;
    ticks = least;
    return least == NEVER ? Double.POSITIVE_INFINITY : (double) least;
  }

  /** Returns the planned wait in whole ticks. */
  long plannedTicks() {
    return ticks;
  }

  /** Carries out the planned event. */
  Move fire() {
    Choice choice = byClock ? clockChoice() : exponentialChoice(node().race.draw(random));
    Move move = choice.draw(random);
    take(move, ticks, false);
    return move;
  }

  /** Returns what may follow when the clocks found by {@link #clockWait()} run out. */
  Choice clockChoice() {
    if (!tie) {
      return alone(firstClock);
    }
    due.clear();
    for (int timer : node().clocks) {
      if (remaining[timer] == clockWait) {
        due.set(timer);
      }
    }
    return cache.tie(node(), due);
  }

  /** Returns what may follow when this one of {@link Node#exponentials} fires. */
  Choice exponentialChoice(int index) {
    return alone(node().clocks.length + index);
  }

  /** Lets time pass, though no more than the first clock allows. */
  void idle(long wait) {
    elapse(Math.min(wait, clockWait()));
  }

  /**
   * Takes a move after a wait; with {@code anywhere}, unlikely delays are drawn as often as any.
   */
  void take(Move move, long wait, boolean anywhere) {
    elapse(wait);
    for (int timer : move.fired) {
      counts[timer]++;
    }
    enter(move, anywhere);
    stalled = wait == 0 ? stalled + 1 : 0;
    if (stalled >= SUSPECT_STALL && Long.bitCount(stalled) == 1) {
      checkStall();
    }
    if (++firings % FIRINGS_BETWEEN_POLLS == 0 && Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private void checkStall() {
    Node here = node();
    if (!here.escapable || stalled >= LONG_STALL) {
      here.escapable = TimelessLoop.check(this);
    }
  }

  private Choice alone(int index) {
    Node here = node();
    Choice choice = here.alone[index];
    return choice != null ? choice : cache.alone(here, index);
  }

  private void elapse(long wait) {
    for (int timer : node().clocks) {
      remaining[timer] -= wait;
    }
  }

  private void enter(Move move, boolean anywhere) {
    Node target = move.target;
    node = target != null ? target : cache.resolve(move);
    for (int timer : move.fresh) {
      Sampler sampler = subject.sampler(timer);
      remaining[timer] = anywhere ? sampler.drawAnywhere(random) : sampler.draw(random);
      draws[timer]++;
    }
  }
}
