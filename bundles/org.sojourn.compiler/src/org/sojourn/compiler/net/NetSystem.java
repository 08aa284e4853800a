package org.sojourn.compiler.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.Dependencies;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;
import org.sojourn.compiler.term.Formula;

/** A net as a timed system: a state is a marking, and each transition is a timer. */
final class NetSystem implements TimedSystem {
  private final List<String> places;
  private final List<Timer> timers;
  private final List<Start> starts;
  private final Rule[] rules;
  private final Preemption preemption;

  /** For each place, the transitions whose enabling reads it. */
  private final int[][] readers;

  NetSystem(
      List<String> places, State initial, List<Timer> timers, Rule[] rules, Preemption preemption) {
    this.places = List.copyOf(places);
    this.timers = List.copyOf(timers);
    this.starts = List.of(new Start(1, initial));
    this.rules = rules;
    this.preemption = preemption;
    this.readers = readersOf(places.size(), rules);
  }

  private static int[][] readersOf(int placeCount, Rule[] rules) {
    IntStream.Builder[] builders = new IntStream.Builder[placeCount];
    Arrays.setAll(builders, place -> IntStream.builder());
    for (int t = 0; t < rules.length; t++) {
      BitSet reads = rules[t].enabling().reads();
      for (int place = reads.nextSetBit(0); place >= 0; place = reads.nextSetBit(place + 1)) {
        builders[place].add(t);
      }
    }
    int[][] readers = new int[placeCount][];
    Arrays.setAll(readers, place -> builders[place].build().toArray());
    return readers;
  }

  @Override
  public List<String> variables() {
    return places;
  }

  @Override
  public List<Timer> timers() {
    return timers;
  }

  @Override
  public List<Start> starts() {
    return starts;
  }

  @Override
  public Optional<Dependencies> dependencies() {
    return Optional.of(new Influence(this, rules, preemption));
  }

  @Override
  public BitSet active(State state) {
    BitSet enabled = new BitSet(rules.length);
    for (int t = 0; t < rules.length; t++) {
      if (rules[t].enabling().holdsIn(state)) {
        enabled.set(t);
      }
    }
    return enabled;
  }

  @Override
  public BitSet progressing(State state, BitSet active) {
    return preemption.progressing(active);
  }

  @Override
  public double rate(State state, int timer) {
    Formula rate = rules[timer].rate();
    if (rate == null) {
      throw new IllegalArgumentException(nameOf(timer) + " is not exponential");
    }
    return rate.magnitudeIn(state);
  }

  @Override
  public List<Outcome> outcomes(State state, BitSet due) {
    int first = due.nextSetBit(0);
    if (due.nextSetBit(first + 1) < 0) {
      return fireAlone(first, state);
    }
    int[] rivals = withHighestPrecedence(due);
    if (rivals.length == 1) {
      return fireAlone(rivals[0], state);
    }
    double[] weights = new double[rivals.length];
    double total = 0;
    for (int i = 0; i < rivals.length; i++) {
      weights[i] = rules[rivals[i]].weight().magnitudeIn(state);
      total += weights[i];
    }
    if (total == 0) {
      throw tieFault(rivals, state, "all have weight 0");
    }
    BitSet enabled = active(state);
    List<Outcome> outcomes = new ArrayList<>(rivals.length);
    for (int i = 0; i < rivals.length; i++) {
      if (weights[i] > 0) {
        double probability = weights[i] / total;
        if (probability < Double.MIN_NORMAL) {
          throw tieFault(rivals, state, "their weights are too far apart to compute with");
        }
        outcomes.add(fire(rivals[i], state, (BitSet) enabled.clone(), probability));
      }
    }
    return outcomes;
  }

  @Override
  public State successor(State state, int timer) {
    Rule rule = rules[timer];
    rule.weight().magnitudeIn(state);
    int[] tokens = state.toArray();
    move(timer, rule.enabling().inputs(), -1, state, tokens);
    return deliver(timer, state, tokens);
  }

  /** The weight decides nothing here, but a negative one is a fault all the same. */
  private List<Outcome> fireAlone(int transition, State state) {
    rules[transition].weight().magnitudeIn(state);
    return List.of(fire(transition, state, active(state), 1));
  }

  private int[] withHighestPrecedence(BitSet due) {
    int[] rivals = new int[due.cardinality()];
    int count = 0;
    for (int t = due.nextSetBit(0); t >= 0; t = due.nextSetBit(t + 1)) {
      if (count > 0 && rules[t].precedence() > rules[rivals[0]].precedence()) {
        count = 0;
      }
      if (count == 0 || rules[t].precedence() == rules[rivals[0]].precedence()) {
        rivals[count++] = t;
      }
    }
    return count == rivals.length ? rivals : Arrays.copyOf(rivals, count);
  }

  /** Fires a transition, and narrows {@code kept} from the enabled ones to those that persist. */
  private Outcome fire(int transition, State before, BitSet kept, double probability) {
    Rule rule = rules[transition];
    for (int restarted : rule.restarts()) {
      kept.clear(restarted);
    }
    int[] tokens = before.toArray();
    Arcs inputs = rule.enabling().inputs();
    move(transition, inputs, -1, before, tokens);
    if (isReadByAny(inputs, kept)) {
      dropDisabled(inputs, State.of(tokens), kept);
    }
    State next = deliver(transition, before, tokens);
    for (PlaceFormula update : rule.updates()) {
      dropDisabled(update.place(), next, kept);
    }
    // What reads no output and no updated place is as it was once the tokens were taken.
    dropDisabled(rule.outputs(), next, kept);
    BitSet fired = new BitSet(transition + 1);
    fired.set(transition);
    return new Outcome(probability, next, fired, kept);
  }

  /** Adds the output tokens to those that are left, and applies the updates. */
  private State deliver(int transition, State before, int[] tokens) {
    Rule rule = rules[transition];
    move(transition, rule.outputs(), 1, before, tokens);
    State moved = State.of(tokens);
    for (PlaceFormula update : rule.updates()) {
      put(transition, update.place(), update.formula().countIn(moved), tokens);
    }
    return rule.updates().length == 0 ? moved : State.of(tokens);
  }

  private void move(int transition, Arcs arcs, int sign, State before, int[] tokens) {
    for (int i = 0; i < arcs.places().length; i++) {
      int place = arcs.places()[i];
      put(transition, place, tokens[place] + sign * arcs.counts()[i], tokens);
    }
    for (PlaceFormula arc : arcs.varying()) {
      long moved = arc.formula().countIn(before);
      put(transition, arc.place(), tokens[arc.place()] + sign * moved, tokens);
    }
  }

  private void put(int transition, int place, long count, int[] tokens) {
    if (count < 0) {
      throw new IllegalArgumentException(nameOf(transition) + " is not enabled");
    }
    if (count > Integer.MAX_VALUE) {
      throw new LimitException(
          "%s would put more than the limit of %s tokens in '%s'; bound the place with 'inhibit'"
              .formatted(nameOf(transition), Integer.MAX_VALUE, places.get(place)));
    }
    tokens[place] = (int) count;
  }

  /** Tells whether one of the transitions may read a place of the arcs. */
  private boolean isReadByAny(Arcs arcs, BitSet transitions) {
    for (int place : arcs.places()) {
      for (int reader : readers[place]) {
        if (transitions.get(reader)) {
          return true;
        }
      }
    }
    return arcs.varying().length > 0;
  }

  private void dropDisabled(Arcs arcs, State state, BitSet kept) {
    for (int place : arcs.places()) {
      dropDisabled(place, state, kept);
    }
    for (PlaceFormula arc : arcs.varying()) {
      dropDisabled(arc.place(), state, kept);
    }
  }

  private void dropDisabled(int place, State state, BitSet kept) {
    for (int reader : readers[place]) {
      if (kept.get(reader) && !rules[reader].enabling().holdsIn(state)) {
        kept.clear(reader);
      }
    }
  }

  private ModelFault tieFault(int[] rivals, State state, String cause) {
    String names = Arrays.stream(rivals).mapToObj(this::nameOf).collect(Collectors.joining(", "));
    return new ModelFault(
        timers.get(rivals[0]).location(),
        "%s are due together in %s, and %s".formatted(names, describe(state), cause));
  }

  private String nameOf(int transition) {
    return "'" + timers.get(transition).name() + "'";
  }
}
