package org.sojourn.engine.zones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Random nets against an independent method: all runs with delays on a grid. Without suspension and
 * precedence, closed whole bounds have whole extremes, so the two must agree. Otherwise the grid
 * can only fall short. Each listed run is also played through the net.
 */
class RandomNetsTest {
  private static final int LONGEST_WATCH = 60;

  /** A state with remaining times, and the time on the watch or -1. */
  private record Moment(State state, List<Integer> left, int watch) {}

  /** Makes tokens circulate in three rings that hinder each other through inhibitors. */
  private static String randomNet(long seed, boolean preemptive) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder net =
        new StringBuilder("resource cpu place P0 = 1, P1, P2 = 1, P3, P4 = 1, P5\n");
    for (int t = 0; t < 6; t++) {
      int lower = random.nextInt(3) + t % 2;
      net.append(
          "transition t%s: P%s -> P%s { delay interval(%s, %s)"
              .formatted(t, t, t ^ 1, lower, lower + random.nextInt(3)));
      if (random.nextInt(4) == 0) {
        net.append(" inhibit P").append((t + 2 + random.nextInt(3)) % 6);
      }
      if (preemptive && t % 2 == 0) {
        net.append(" uses cpu priority ").append(t);
      }
      net.append(preemptive ? " precedence " + random.nextInt(2) : "").append(" }\n");
    }
    return net.toString();
  }

  @Property(tries = 40, seed = "1")
  void boundsEqualThoseOfWholeDelays(@ForAll long seed) {
    check(seed, false);
  }

  @Property(tries = 10, seed = "1")
  void preemptiveBoundsEncloseThoseOfWholeDelays(@ForAll long seed) {
    check(seed, true);
  }

  @Test
  void polyhedraSettleWhatZonesOnlyEnclose() {
    TimedSystem system = Analyses.net(randomNet(641, true));
    TreeSet<Integer> times = timesOnGrid(system, 5, 4);
    Result result = Analyses.solve(system, new Query.Bounds(5, 4), 100_000);
    assertTrue(result.statistics().containsKey("polyhedra"));
    assertEquals(List.of((double) times.first(), (double) times.last()), Analyses.values(result));
  }

  private static void check(long seed, boolean preemptive) {
    TimedSystem system = Analyses.net(randomNet(seed, preemptive));
    int from = Math.floorMod(seed, 6);
    int to = Math.floorMod(seed / 6, 6);
    TreeSet<Integer> times = timesOnGrid(system, from, to);
    if (times.isEmpty() || times.first() == LONGEST_WATCH) {
      return;
    }
    Result result = Analyses.solve(system, new Query.Bounds(from, to), 100_000);
    List<Double> found = Analyses.values(result);
    double worst = Math.min(found.get(1), LONGEST_WATCH);
    assertTrue(found.get(0) <= times.first() && worst >= times.last(), found + " " + times);
    if (!preemptive) {
      assertEquals(
          List.of((double) times.first(), (double) times.last()), List.of(found.get(0), worst));
    }
    for (int i = 0; i < 2; i++) {
      List<List<String>> run = result.details().listings().get(i).rows();
      play(system, run);
      double bound = found.get(i);
      double end = Double.parseDouble(run.get(run.size() - 1).get(0));
      assertTrue(
          Double.isInfinite(bound)
              || run.stream()
                  .filter(row -> row.get(1).equals("t" + from))
                  .anyMatch(row -> Math.abs(end - Double.parseDouble(row.get(0)) - bound) < 0.01));
    }
  }

  /** Checks that each firing is enabled, and that no timer runs for too short or too long. */
  private static void play(TimedSystem system, List<List<String>> run) {
    State state = system.starts().get(0).state();
    double[] ages = new double[6];
    double now = 0;
    for (List<String> row : run) {
      double wait = Double.parseDouble(row.get(0)) - now;
      now += wait;
      int fired = Integer.parseInt(row.get(1).substring(1));
      BitSet running = system.progressing(state, system.active(state));
      for (int timer : running.stream().toArray()) {
        ages[timer] += wait;
        assertTrue(ages[timer] <= delay(system, timer).upper().doubleValue() + 1e-9);
      }
      assertTrue(wait >= -1e-9 && running.get(fired));
      assertTrue(ages[fired] >= delay(system, fired).lower().doubleValue() - 1e-9);
      Outcome outcome = system.outcomes(state, BitSet.valueOf(new long[] {1L << fired})).get(0);
      Arrays.setAll(ages, timer -> outcome.kept().get(timer) ? ages[timer] : 0);
      state = outcome.next();
      assertEquals(system.describe(state), row.get(2));
    }
  }

  private static Delay.Interval delay(TimedSystem system, int timer) {
    return (Delay.Interval) system.timers().get(timer).delay();
  }

  /** Returns the times between the firings, with LONGEST_WATCH for all from there on. */
  private static TreeSet<Integer> timesOnGrid(TimedSystem system, int from, int to) {
    TreeSet<Integer> times = new TreeSet<>();
    Set<Moment> seen =
        new HashSet<>(drawn(system, system.starts().get(0).state(), new BitSet(), new int[6], -1));
    Deque<Moment> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Moment moment = open.pop();
      BitSet running = system.progressing(moment.state(), system.active(moment.state()));
      int[] left = moment.left().stream().mapToInt(Integer::intValue).toArray();
      int wait = running.stream().map(timer -> left[timer]).min().orElse(LONGEST_WATCH);
      int watch = moment.watch() < 0 ? -1 : moment.watch() + wait;
      if (watch >= LONGEST_WATCH) {
        times.add(LONGEST_WATCH);
        continue;
      }
      BitSet due = new BitSet();
      running.stream().forEach(timer -> left[timer] -= wait);
      running.stream().filter(timer -> left[timer] == 0).forEach(due::set);
      for (Outcome outcome :
          due.isEmpty() ? List.<Outcome>of() : system.outcomes(moment.state(), due)) {
        List<Moment> next = new ArrayList<>();
        if (watch >= 0 && outcome.fired().get(to)) {
          times.add(watch);
        } else {
          next.addAll(drawn(system, outcome.next(), outcome.kept(), left, watch));
        }
        if (outcome.fired().get(from)) {
          next.addAll(drawn(system, outcome.next(), outcome.kept(), left, 0));
        }
        next.stream().filter(seen::add).forEach(open::push);
      }
    }
    return times;
  }

  private static List<Moment> drawn(
      TimedSystem system, State state, BitSet kept, int[] left, int watch) {
    BitSet active = system.active(state);
    List<List<Integer>> all = List.of(List.of());
    for (int timer = 0; timer < left.length; timer++) {
      boolean fresh = active.get(timer) && !kept.get(timer);
      int old = kept.get(timer) ? left[timer] : 0;
      int lower = fresh ? delay(system, timer).lower().intValue() : old;
      int upper = fresh ? delay(system, timer).upper().intValue() : old;
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> start : all) {
        for (int ticks = lower; ticks <= upper; ticks++) {
          longer.add(Stream.concat(start.stream(), Stream.of(ticks)).toList());
        }
      }
      all = longer;
    }
    return all.stream().map(times -> new Moment(state, times, watch)).toList();
  }
}
