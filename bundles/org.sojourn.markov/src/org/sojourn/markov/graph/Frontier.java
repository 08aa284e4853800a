package org.sojourn.markov.graph;

import static org.sojourn.markov.graph.Ceilings.NONE_EXCEEDED;
import static org.sojourn.markov.graph.StateStore.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.markov.chain.Crew;

/** Admits new states to the graph, and decides where one that seems endless is cut off. */
final class Frontier {
  static final int NO_SOURCE = -1;

  private static final int LEAST_STEPS_TO_CEILING = 8;

  /** Within a finite time a far change matters only if it is reached, which the answer shows. */
  private static final int STATES_BEFORE_BLIND_CUTS = 200_000;

  final StateStore store;
  final BitSet stopped = new BitSet();
  final BitSet frozen = new BitSet();
  private final Steps steps;
  private final Scope scope;
  private final Ceilings ceilings;
  private final Scout scout;
  private final SortedMap<Integer, Cut> cuts = new TreeMap<>();
  private int[] parents = new int[16];
  private long[] key = {};

  Frontier(Steps steps, Scope scope, Ceilings ceilings, Crew crew) {
    this.steps = steps;
    this.scope = scope;
    this.ceilings = ceilings;
    this.store = new StateStore(steps.system.variables().size());
    this.scout = new Scout(steps, scope.bookkeeping(), store, crew);
  }

  /** Returns the number of a state, or of the one that stands in for it beyond a cut. */
  int admit(State state, int source) {
    int known = find(state);
    if (known != ABSENT) {
      return known;
    }
    boolean stops = stopsIn(state);
    boolean beyond = !stops && isBeyondCut(state, source);
    if (beyond && !scope.finiteHorizon()) {
      return standIn(state, source);
    }
    int number = store.add(state);
    if (number == parents.length) {
      parents = Arrays.copyOf(parents, 2 * number);
    }
    parents[number] = source;
    stopped.set(number, stops);
    frozen.set(number, beyond);
    return number;
  }

  /** Returns the cuts, once all states are there. */
  List<Cut> cuts() {
    for (Map.Entry<Integer, Cut> entry : cuts.entrySet()) {
      int variable = entry.getKey();
      for (int number = 0; !scope.finiteHorizon() && number < store.size(); number++) {
        if (ceilings.isNear(variable, store.value(number, variable))) {
          entry.getValue().margin().set(number);
        }
      }
    }
    return new ArrayList<>(cuts.values());
  }

  private int find(State state) {
    if (key.length != store.words()) {
      key = new long[store.words()];
    }
    return store.find(state, key);
  }

  private boolean stopsIn(State state) {
    try {
      return steps.stopsIn(state);
    } catch (ModelFault fault) {
      throw new Misstep(fault, Set.of(state));
    }
  }

  private boolean isBeyondCut(State state, int source) {
    boolean beyond = false;
    for (int variable = ceilings.exceeded(state, 0);
        variable != NONE_EXCEEDED;
        variable = ceilings.exceeded(state, variable + 1)) {
      if (!cuts.containsKey(variable)) {
        cutOrRaise(variable, state, source);
      }
      Cut cut = cuts.get(variable);
      if (cut != null) {
        cut.margin().set(scope.finiteHorizon() ? store.size() : source);
        beyond = true;
      }
    }
    return beyond;
  }

  private void cutOrRaise(int variable, State state, int source) {
    Outlook outlook = Outlook.CHANGING;
    if (source != NO_SOURCE) {
      long step = Math.abs((long) state.get(variable) - store.value(source, variable));
      if (step * LEAST_STEPS_TO_CEILING <= ceilings.room(variable)) {
        boolean blind = scope.finiteHorizon() && store.size() > STATES_BEFORE_BLIND_CUTS;
        outlook = blind ? Outlook.ENDLESS : scout.look(variable, state, source, parents);
      }
    }
    if (outlook != Outlook.CHANGING) {
      boolean easing = outlook == Outlook.EASING;
      long room = ceilings.room(variable);
      cuts.put(variable, new Cut(variable, ceilings.of(variable), room, easing, new BitSet()));
      return;
    }
    while (ceilings.exceeds(state, variable)) {
      ceilings.raise(variable, 2);
    }
  }

  /** Drops the excess if that gives a like state that can be reached, and else the whole move. */
  private int standIn(State state, int source) {
    State clamped = ceilings.clamp(state);
    int number = find(clamped);
    boolean alike =
        number != ABSENT
            && !stopped.get(number)
            && (steps.kinds.general().isEmpty() || generals(clamped).equals(generals(state)));
    return alike ? number : source;
  }

  private BitSet generals(State state) {
    return Steps.common(steps.system.active(state), steps.kinds.general());
  }
}
