package org.sojourn.compiler.net;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Dependencies;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;
import org.sojourn.compiler.term.Formula;

/** The places and transitions of a net that can influence given ones. */
final class Influence implements Dependencies {
  private final NetSystem net;
  private final Rule[] rules;
  private final Preemption preemption;

  /** For each place, the transitions that take, add or set its tokens. */
  private final List<List<Integer>> writers = new ArrayList<>();

  /** For each transition, those that reset it. */
  private final List<List<Integer>> resetters = new ArrayList<>();

  Influence(NetSystem net, Rule[] rules, Preemption preemption) {
    this.net = net;
    this.rules = rules;
    this.preemption = preemption;
    net.variables().forEach(place -> writers.add(new ArrayList<>()));
    net.timers().forEach(timer -> resetters.add(new ArrayList<>()));
    for (int t = 0; t < rules.length; t++) {
      BitSet written = rules[t].fills();
      rules[t].enabling().inputs().addPlacesTo(written);
      for (int place : written.stream().toArray()) {
        writers.get(place).add(t);
      }
      for (int restarted : rules[t].restarts()) {
        resetters.get(restarted).add(t);
      }
    }
  }

  @Override
  public BitSet influencing(BitSet variables, BitSet timers) {
    return new Cone(variables, timers).transitions;
  }

  /** An immediate transition is harmless if it drains a place that no other such one can fill. */
  @Override
  public BitSet mayStopTime() {
    BitSet suspects = new BitSet();
    for (int t = 0; t < rules.length; t++) {
      suspects.set(t, isImmediate(net.timers().get(t).delay()));
    }
    for (int before = -1; before != suspects.cardinality(); ) {
      before = suspects.cardinality();
      BitSet filled = new BitSet();
      suspects.stream().forEach(t -> filled.or(rules[t].fills()));
      for (int t : suspects.stream().toArray()) {
        suspects.set(t, Arrays.stream(rules[t].enabling().inputs().places()).allMatch(filled::get));
      }
    }
    return suspects;
  }

  private static boolean isImmediate(Delay delay) {
    return delay instanceof Delay.General general
        && general.pieces().isEmpty()
        && general.points().stream().allMatch(point -> point.time().signum() == 0);
  }

  @Override
  public TimedSystem restrictedTo(BitSet variables, BitSet timers) {
    Cone cone = new Cone(variables, timers);
    int places = net.variables().size();
    boolean all =
        cone.places.cardinality() == places && cone.transitions.cardinality() == rules.length;
    if (all || places == 0) {
      return net;
    }
    int[] tokens = net.starts().get(0).state().toArray();
    Arrays.setAll(tokens, place -> cone.places.get(place) ? tokens[place] : 0);
    List<Timer> kept = new ArrayList<>(net.timers());
    Rule[] narrowed = new Rule[rules.length];
    for (int t = 0; t < rules.length; t++) {
      if (cone.transitions.get(t)) {
        narrowed[t] = rules[t].writingOnly(cone.places);
      } else {
        narrowed[t] = rules[t].writingOnly(new BitSet()).neverEnabled();
        kept.set(
            t,
            new Timer(kept.get(t).name(), kept.get(t).location(), new Delay.Exponential(), false));
      }
    }
    return new NetSystem(net.variables(), State.of(tokens), kept, narrowed, preemption);
  }

  /** The closure under influence. */
  private final class Cone {
    private final BitSet places = new BitSet();
    private final BitSet transitions = new BitSet();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    Cone(BitSet firstPlaces, BitSet firstTransitions) {
      firstPlaces.stream().forEach(this::addPlace);
      firstTransitions.stream().forEach(this::addTransition);
      while (!pending.isEmpty()) {
        pending.remove().run();
      }
    }

    private void addPlace(int place) {
      if (!places.get(place)) {
        places.set(place);
        pending.add(() -> writers.get(place).forEach(t -> addWriter(t, place)));
      }
    }

    private void addWriter(int t, int place) {
      addTransition(t);
      Stream.concat(Arrays.stream(rules[t].outputs().varying()), Arrays.stream(rules[t].updates()))
          .filter(write -> write.place() == place)
          .forEach(write -> addReads(write.formula()));
    }

    private void addTransition(int t) {
      if (!transitions.get(t)) {
        transitions.set(t);
        pending.add(() -> addCauses(t));
      }
    }

    private void addCauses(int t) {
      rules[t].enabling().reads().stream().forEach(this::addPlace);
      addReads(rules[t].weight());
      addReads(rules[t].rate());
      resetters.get(t).forEach(this::addTransition);
      preemption.rivalsOf(t).forEach(this::addTransition);
    }

    private void addReads(@Nullable Formula formula) {
      if (formula != null) {
        Arrays.stream(formula.reads()).forEach(this::addPlace);
      }
    }
  }
}
