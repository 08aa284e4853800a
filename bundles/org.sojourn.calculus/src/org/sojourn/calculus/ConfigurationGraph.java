package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.math.zone.Zone;

/**
 * The configurations of a system and the races between them, built on demand and without densities.
 */
final class ConfigurationGraph {
  private static final int MOST_BRANCHES = 1 << 20;

  private final StateSpace states;
  private final long horizon;
  private final boolean forgetful;
  private final Map<Key, Configuration> configurations = new HashMap<>();
  private final Map<Configuration, List<Race>> races = new HashMap<>();

  /**
   * Starts an empty graph.
   *
   * @param horizon how long after the origin to go on, if a configuration has one
   * @param forgetful keeps no age for timers without a latest time, which makes the graph finite
   *     and lets it allow more runs than the system has
   */
  ConfigurationGraph(StateSpace states, long horizon, boolean forgetful) {
    this.states = states;
    this.horizon = horizon;
    this.forgetful = forgetful;
  }

  StateSpace states() {
    return states;
  }

  private Configuration intern(Site site, List<Clock> clocks) {
    return configurations.computeIfAbsent(
        new Key(site, clocks), key -> new Configuration(configurations.size(), site, clocks));
  }

  /** Returns the ways to start, without an origin. */
  List<Branch> initial() {
    return branches(List.of(), Instant.initial(states).landings(), false);
  }

  /** Returns a configuration of one time point with the origin at that point. */
  Configuration withOrigin(Configuration start) {
    List<Clock> clocks = new ArrayList<>(start.clocks());
    clocks.add(new Clock(Clock.ORIGIN, 0, 0, false));
    return intern(start.site(), clocks);
  }

  /** Returns a regeneration without its origin. */
  Configuration withoutOrigin(Configuration regeneration) {
    List<Clock> clocks = new ArrayList<>(regeneration.clocks());
    clocks.removeIf(Clock::isOrigin);
    return intern(regeneration.site(), clocks);
  }

  /** Returns how long after its point and offset a clock surely ends. */
  long lifetime(Clock clock) {
    if (clock.isOrigin()) {
      return horizon;
    }
    return clock.fixed() ? 0 : states.law(clock.timer()).latest();
  }

  boolean ignoresAgeOf(Clock clock) {
    return forgetful && clock.followsDensity() && lifetime(clock) == Zone.UNBOUNDED;
  }

  /**
   * Tells whether the future is independent of the past: every timer has run for a fixed time. A
   * timer with no latest time must be fresh, or its ages would make regenerations without end.
   */
  boolean regenerates(Configuration configuration) {
    for (Clock clock : configuration.clocks()) {
      boolean ageless = clock.offset() == 0 || lifetime(clock) != Zone.UNBOUNDED;
      if (!clock.isOrigin() && (clock.point() != 0 || !ageless)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the races; the first is the one whose time is free. */
  List<Race> races(Configuration configuration) {
    return races.computeIfAbsent(configuration, this::buildRaces);
  }

  private List<Race> buildRaces(Configuration from) {
    Site site = from.site();
    if (!site.suspended().isEmpty()) {
      throw new LimitException(Causes.suspension(states.system(), site.suspended()));
    }
    Passage free = passage(from, true, from.points(), 0);
    List<Clock> clocks = free.after().clocks();
    List<Firing> firings = new ArrayList<>();
    if (states.exits(site).rate().signum() > 0) {
      firings.add(new Firing(this, site, clocks, new BitSet(), null));
    }
    for (Clock clock : clocks) {
      if (clock.followsDensity()) {
        BitSet due = new BitSet();
        due.set(clock.timer());
        firings.add(new Firing(this, site, clocks, due, clock));
      }
    }
    List<Race> all = new ArrayList<>(List.of(new Race(free, firings)));
    Map<Integer, Long> deadlines = new TreeMap<>();
    for (Clock clock : from.clocks()) {
      if (clock.fixed()) {
        deadlines.merge(clock.point(), clock.offset(), Math::min);
      }
    }
    deadlines.forEach((point, offset) -> all.add(fixedRace(from, point, offset)));
    return all;
  }

  /** Deadlines on different points tie with probability zero, those on one point exactly. */
  private Race fixedRace(Configuration from, int point, long offset) {
    Passage passage = passage(from, false, point, offset);
    List<Clock> clocks = passage.after().clocks();
    BitSet due = new BitSet();
    for (Clock clock : clocks) {
      if (clock.fixed() && clock.point() == 0 && clock.offset() == 0) {
        due.set(clock.timer());
      }
    }
    return new Race(passage, List.of(new Firing(this, from.site(), clocks, due, null)));
  }

  private Passage passage(Configuration from, boolean free, int point, long offset) {
    List<Long> lifetimes = new ArrayList<>();
    from.clocks().forEach(clock -> lifetimes.add(lifetime(clock)));
    Rebase after = Rebase.at(point, offset, from.clocks());
    return new Passage(free, point, offset, from.clocks(), lifetimes, after);
  }

  List<Branch> branches(List<Clock> running, List<Landing> landings, boolean exponential) {
    List<Branch> branches = new ArrayList<>();
    for (Landing landing : landings) {
      List<Clock> kept = new ArrayList<>();
      List<Clock> lapsed = new ArrayList<>();
      boolean quiet = exponential && landing.kept().equals(landing.site().general());
      for (Clock clock : running) {
        if (clock.isOrigin() || landing.kept().get(clock.timer())) {
          kept.add(ignoresAgeOf(clock) ? new Clock(clock.timer(), 0, -1, false) : clock);
        } else {
          quiet = false;
          if (clock.followsDensity()) {
            lapsed.add(clock);
          }
        }
      }
      for (Draw draw : draws(landing)) {
        List<Clock> clocks = new ArrayList<>(kept);
        for (Draw part = draw; part != null && part.clock != null; part = part.earlier) {
          clocks.add(part.clock);
        }
        clocks.sort(Comparator.comparingInt(Clock::timer));
        Rebase next = Rebase.at(0, 0, clocks);
        Configuration target = intern(landing.site(), next.clocks());
        branches.add(
            new Branch(
                draw.probability,
                lapsed,
                next.projection(),
                target,
                quiet,
                landing.kept().isEmpty(),
                landing.run()));
      }
    }
    return branches;
  }

  /** A choice of mode for each fresh timer, as a linked list. */
  private record Draw(double probability, @Nullable Clock clock, @Nullable Draw earlier) {}

  private List<Draw> draws(Landing landing) {
    BitSet fresh = (BitSet) landing.site().general().clone();
    fresh.andNot(landing.kept());
    List<Draw> draws = List.of(new Draw(landing.probability(), null, null));
    for (int timer = fresh.nextSetBit(0); timer >= 0; timer = fresh.nextSetBit(timer + 1)) {
      List<Draw> longer = new ArrayList<>();
      for (Draw draw : draws) {
        for (Law.Mode mode : states.law(timer).modes()) {
          boolean fixed = mode.ticks() != Law.CONTINUOUS;
          Clock clock = new Clock(timer, 0, fixed ? mode.ticks() : 0, fixed);
          longer.add(new Draw(draw.probability * mode.probability(), clock, draw));
        }
        if (longer.size() > MOST_BRANCHES) {
          throw new StateLimitException();
        }
      }
      draws = longer;
    }
    return draws;
  }
}
