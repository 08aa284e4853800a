package org.sojourn.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Long-run averages, as means over independent runs that each give one batch after a warm-up. Since
 * every run finds its own closed class or deadlock, these get their right weights.
 *
 * <p>A run makes {@code firings} firings to learn its pace. It then warms up for about as long
 * again, and is measured for six times as long. The warm-up is of random length, so that periodic
 * behaviour is met in every phase.
 *
 * <p>Precondition: the warm-up is long enough. {@link Settling} tests that on all runs made, and
 * the experiment gives up as soon as a test fails.
 */
final class SteadyRuns implements Experiment<SteadyRuns.Tally> {
  /** The length of a whole run, in multiples of the firings that set its pace. */
  static final int RUN_LENGTH = 8;

  private static final int BATCH_LENGTH = 6;
  private static final int SCOUTED_RUNS = 1024;

  /** A run that takes this many times the firings that its pace promised has changed its ways. */
  private static final int OVERRUN = 64;

  /** What some runs have shown. */
  final class Tally {
    private final Moments[] batches = Moments.array(averages.size());
    private final Moments[] scouted = Moments.array(averages.size());
    private final Moments oneFiring = new Moments();
    private final Settling settling = new Settling(system.variables().size(), averages.size());
  }

  private final TimedSystem system;
  private final Averages averages;
  private final boolean embedded;
  private final long firings;
  private final double error;
  private final Tally total;
  private String objection = "";

  SteadyRuns(TimedSystem system, Averages averages, boolean embedded, long firings, double error) {
    this.system = system;
    this.averages = averages;
    this.embedded = embedded;
    this.firings = firings;
    this.error = error;
    total = new Tally();
  }

  @Override
  public Tally block(Walker walker, long index) {
    Runner runner = new Runner(walker);
    long count = Math.max(1, BLOCK_FIRINGS / (RUN_LENGTH * firings));
    for (long run = index * count; run < (index + 1) * count; run++) {
      runner.run();
      if (runner.tally.settling.hasProof()) {
        break;
      }
      if (run < SCOUTED_RUNS) {
        runner.disturb();
        runner.startElsewhere();
      }
    }
    return runner.tally;
  }

  /** Makes the runs of one block. */
  private final class Runner {
    private final Tally tally = new Tally();
    private final double[] early = new double[averages.size()];
    private final double[] late = new double[averages.size()];
    private final Walker walker;
    private final Chain chain;
    private double pace;

    Runner(Walker walker) {
      this.walker = walker;
      chain = new Chain(walker, embedded, averages.throughputs());
    }

    void run() {
      walker.start();
      pace = chain.pace(firings);
      warmUp();
      Node warm = walker.node();
      tally.oneFiring.add(chain.measure(BATCH_LENGTH * pace, late));
      Moments.addEach(tally.batches, late);
      tally.settling.addRun(warm.state, early, walker.node().state, late);
      int slowClock = chain.outlastingClock();
      if (slowClock >= 0) {
        tally.settling.addOutlasting(slowClock);
      }
      if (chain.isCutShort()) {
        tally.settling.addProof("the pace of the firings still changes");
      }
      noteDeadlockSince(warm);
    }

    /** Sends the finished run on a detour, to see whether it comes back. */
    void disturb() {
      Node before = walker.node();
      new Detour(walker, Walker.NEVER).walk(this::scout);
      warmUp();
      tally.settling.addDetour(before.state, late, walker.node().state, early);
      noteDeadlockSince(before);
    }

    /** Begins with a detour, to learn the averages in closed classes that are seldom entered. */
    void startElsewhere() {
      new Detour(walker, Walker.NEVER).fromStart().walk(this::scout);
      pace = chain.pace(firings);
      chain.allow(OVERRUN * firings);
      chain.measure(pace, early);
      Moments.addEach(tally.scouted, early);
    }

    /** Leaves the averages over the second half in {@link #early}. */
    private void warmUp() {
      SplittableRandom random = walker.random();
      double half = pace * (1 + random.nextDouble() + random.nextDouble()) / 4;
      chain.allow(OVERRUN * RUN_LENGTH * firings);
      chain.measure(half, early);
      chain.measure(half, early);
    }

    private void scout() {
      if (embedded || walker.clockWait() > 0) {
        Moments.addEach(tally.scouted, walker.values());
      }
    }

    private void noteDeadlockSince(Node earlier) {
      if (walker.node().isFinal() && !earlier.isFinal()) {
        tally.settling.addProof(
            "runs may yet end in the deadlock " + system.describe(walker.node().state));
      }
    }
  }

  @Override
  public boolean add(Tally block) {
    Moments.mergeEach(total.batches, block.batches);
    Moments.mergeEach(total.scouted, block.scouted);
    total.oneFiring.merge(block.oneFiring);
    total.settling.merge(block.settling);
    objection = total.settling.objection(system, averages, runs(), error).orElse("");
    return objection.isEmpty();
  }

  /** Says why the experiment gave up. */
  String objection() {
    return objection;
  }

  Settling settling() {
    return total.settling;
  }

  @Override
  public long runs() {
    return total.oneFiring.count();
  }

  @Override
  public List<Series> answer(double effort) {
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < averages.size(); i++) {
      Moments batches = total.batches[i];
      double possible =
          i < averages.functions().size()
              ? Confidence.possibleRange(averages.functions().get(i), batches, total.scouted[i])
              : Math.max(batches.rangeWith(total.scouted[i]), total.oneFiring.mean());
      estimates.add(batches.estimate(possible, effort));
    }
    return averages.measures(estimates);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < averages.functions().size(); i++) {
      StateFunction function = averages.functions().get(i);
      warnings.addAll(
          Confidence.caveat(averages.user(i), function, total.batches[i], total.scouted[i]));
    }
    return warnings;
  }
}
