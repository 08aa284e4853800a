package org.sojourn.engine.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A few steps that are possible but take no heed of how likely they are. They show what lies beyond
 * the events that sampling is apt to see, and never enter an average.
 */
final class Detour {
  private static final int LONGEST = 64;

  private final Walker walker;
  private final SplittableRandom random;

  /** A liking for each timer, which gives the steps a direction. */
  private final double[] taste;

  private int steps;
  private long ticksLeft;

  /** Prepares a detour of random length, which ends within {@code horizon} ticks. */
  Detour(Walker walker, long horizon) {
    this.walker = walker;
    random = walker.random();
    taste = new double[walker.remaining.length];
    Arrays.setAll(taste, timer -> Math.exp(6 * random.nextDouble()));
    steps = (int) Math.pow(LONGEST + 1.0, random.nextDouble());
    ticksLeft = horizon;
  }

  /** Begins a new run, in any of the initial states. */
  Detour fromStart() {
    walker.begin(any(walker.starts()), true);
    steps--;
    return this;
  }

  /** Takes all steps. */
  void walk() {
    walk(() -> {});
  }

  /** Takes all steps, and calls the visitor in each state on the way, the first and last too. */
  void walk(Runnable visitor) {
    do {
      visitor.run();
    } while (steps-- > 0 && step());
  }

  private boolean step() {
    Node node = walker.node();
    long clockWait = walker.clockWait();
    long room = Math.min(clockWait - 1, ticksLeft);
    int racers = room > 0 ? node.exponentials.length : 0;
    boolean clockFits = clockWait != Walker.NEVER && clockWait <= ticksLeft;
    double[] weights = new double[racers + (clockFits ? 1 : 0)];
    if (weights.length == 0) {
      return false;
    }
    Arrays.setAll(weights, i -> taste[i < racers ? node.exponentials[i] : node.clocks[0]]);
    int pick = new Lottery(weights).draw(random);
    long wait = pick < racers ? shortWait(room, random) : clockWait;
    Choice choice = pick < racers ? walker.exponentialChoice(pick) : walker.clockChoice();
    walker.take(any(choice), wait, random.nextBoolean());
    if (ticksLeft != Walker.NEVER) {
      ticksLeft -= wait;
    }
    return true;
  }

  /** Returns a wait from 1 to {@code room} ticks, which mostly leaves room for more. */
  static long shortWait(long room, SplittableRandom random) {
    return Math.max(1, Math.min(room, (long) (Math.pow(random.nextDouble(), 4) * (double) room)));
  }

  private Move any(Choice choice) {
    return choice.moves()[random.nextInt(choice.moves().length)];
  }
}
