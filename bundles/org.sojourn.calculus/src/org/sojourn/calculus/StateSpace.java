package org.sojourn.calculus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/** The discrete side of a system, built on demand: its sites, and the instants between them. */
final class StateSpace {
  /** The relative error of a probability, for each discrete step that went into it. */
  private static final double ROUNDING_PER_STEP = 0x1p-52;

  private static final int STEPS_IN_ANY_INSTANT = 6;

  private final TimedSystem system;
  private final @Nullable StateFunction stop;
  private final int maxStates;
  private final Runnable poll;
  private final Map<Integer, Law> laws = new HashMap<>();
  private final BitSet instantTimers = new BitSet();
  private final BitSet delayedTimers = new BitSet();
  private final Map<State, Site> sites = new LinkedHashMap<>();
  private final Map<Key, Burst> bursts = new HashMap<>();
  private final Map<Site, Exits> exits = new HashMap<>();
  private int longestInstant;

  StateSpace(
      TimedSystem system,
      Timeline timeline,
      @Nullable StateFunction stop,
      int maxStates,
      Runnable poll) {
    this.system = system;
    this.stop = stop;
    this.maxStates = maxStates;
    this.poll = poll;
    for (int timer = 0; timer < system.timers().size(); timer++) {
      if (system.timers().get(timer).delay() instanceof Delay.General general) {
        Law law = Law.of(general, timeline);
        laws.put(timer, law);
        instantTimers.set(timer, law.instant() > 0);
        delayedTimers.set(timer, !law.isImmediate());
      }
    }
  }

  TimedSystem system() {
    return system;
  }

  void poll() {
    poll.run();
  }

  Law law(int timer) {
    Law law = laws.get(timer);
    if (law == null) {
      throw new IllegalArgumentException("timer " + timer + " is not general");
    }
    return law;
  }

  /** Returns the timers that may be due as soon as they are drawn. */
  BitSet instantTimers() {
    return instantTimers;
  }

  Collection<Site> sites() {
    return sites.values();
  }

  /** Returns what has been seen to follow when general timers run out. */
  Collection<Burst> bursts() {
    return bursts.values();
  }

  /** Returns the greatest absolute value of a function in the sites found, where it has one. */
  double greatest(StateFunction function) {
    double greatest = 0;
    for (Site site : sites.values()) {
      greatest = Math.max(greatest, magnitude(function, site));
    }
    return greatest;
  }

  private static double magnitude(StateFunction function, Site site) {
    try {
      return Math.abs(function.valueIn(site.state()));
    } catch (ModelFault undefined) {
      // The site may be out of reach. If it is not, the analysis reports the fault.
      return 0;
    }
  }

  void noteInstant(int steps) {
    longestInstant = Math.max(longestInstant, steps);
  }

  /** Returns the relative error that one instant can leave in a probability or a rate. */
  double rounding() {
    return ROUNDING_PER_STEP * (longestInstant + STEPS_IN_ANY_INSTANT);
  }

  boolean stops(State state) {
    return stop != null && stop.valueIn(state) != 0;
  }

  Site stopped(State state) {
    return site(state, new BitSet(), new BitSet());
  }

  Site site(State state, BitSet active, BitSet progressing) {
    Site site = sites.get(state);
    if (site == null) {
      if (sites.size() >= maxStates) {
        throw new StateLimitException();
      }
      BitSet general = (BitSet) active.clone();
      general.and(delayedTimers);
      BitSet exponential = (BitSet) progressing.clone();
      exponential.andNot(delayedTimers);
      BitSet suspended = (BitSet) general.clone();
      suspended.andNot(progressing);
      BitSet blocked = (BitSet) active.clone();
      blocked.and(instantTimers);
      blocked.andNot(delayedTimers);
      site = new Site(sites.size(), state, general, exponential, suspended, blocked);
      sites.put(state, site);
    }
    return site;
  }

  Burst burst(Site site, BitSet due) {
    return bursts.computeIfAbsent(new Key(site, due), key -> Instant.after(this, site, due));
  }

  Exits exits(Site site) {
    return exits.computeIfAbsent(site, this::gatherExits);
  }

  private Exits gatherExits(Site site) {
    Map<Key, Landing> landings = new LinkedHashMap<>();
    Tally perTime = new Tally();
    double total = 0;
    for (int timer : site.exponential().stream().toArray()) {
      double rate = rateOf(site, timer);
      if (rate == 0) {
        continue;
      }
      BitSet due = new BitSet();
      due.set(timer);
      Burst burst = Instant.after(this, site, due);
      perTime.add(burst.tally(), rate);
      for (Landing landing : burst.landings()) {
        if (!landing.site().equals(site) || !landing.kept().equals(site.general())) {
          landing.withProbability(rate * landing.probability()).addTo(landings);
          total += rate * landing.probability();
        }
      }
    }
    List<Landing> shares = new ArrayList<>();
    for (Landing landing : landings.values()) {
      shares.add(landing.withProbability(landing.probability() / total));
    }
    noteInstant(shares.size());
    // Sixteen digits make 0.1 + 0.2 the same rate as 0.3, which saves terms.
    BigDecimal rate = new BigDecimal(total, MathContext.DECIMAL64).stripTrailingZeros();
    return new Exits(rate, shares, perTime);
  }

  private double rateOf(Site site, int timer) {
    try {
      return system.rate(site.state(), timer);
    } catch (ModelFault fault) {
      throw new InstantFault(fault, List.of());
    }
  }
}
