package org.sojourn.compiler.net;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.compiler.term.Formula;

/** When a transition is enabled. */
record Enabling(Arcs inputs, Arcs inhibitors, @Nullable Formula guard) {
  /** Asks for more tokens in the first place than a place can hold. */
  static final Enabling NEVER =
      new Enabling(
          new Arcs(new int[] {0}, new long[] {Long.MAX_VALUE}, new PlaceFormula[0]),
          new Arcs(new int[0], new long[0], new PlaceFormula[0]),
          null);

  boolean holdsIn(State state) {
    int[] places = inputs.places();
    for (int i = 0; i < places.length; i++) {
      if (state.get(places[i]) < inputs.counts()[i]) {
        return false;
      }
    }
    places = inhibitors.places();
    for (int i = 0; i < places.length; i++) {
      if (state.get(places[i]) >= inhibitors.counts()[i]) {
        return false;
      }
    }
    if (inputs.varying().length + inhibitors.varying().length == 0) {
      return guard == null || guard.holdsIn(state);
    }
    return formulasHoldIn(state);
  }

  /** Clauses have no order, so one that disables the transition excuses one that has no value. */
  private boolean formulasHoldIn(State state) {
    ModelFault fault = null;
    for (int clause = 0;
        clause <= inputs.varying().length + inhibitors.varying().length;
        clause++) {
      try {
        if (!clauseHoldsIn(clause, state)) {
          return false;
        }
      } catch (ModelFault undefined) {
        fault = fault == null ? undefined : fault;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return true;
  }

  /** The guard is clause 0, and the varying inputs and inhibitors follow it. */
  private boolean clauseHoldsIn(int clause, State state) {
    if (clause == 0) {
      return guard == null || guard.holdsIn(state);
    }
    if (clause <= inputs.varying().length) {
      int place = inputs.varying()[clause - 1].place();
      return state.get(place) >= inputs.totalAt(place, state);
    }
    PlaceFormula inhibitor = inhibitors.varying()[clause - 1 - inputs.varying().length];
    long threshold = inhibitor.formula().thresholdIn(state);
    return threshold == 0 || state.get(inhibitor.place()) < threshold;
  }

  /** Returns the places whose tokens matter. */
  BitSet reads() {
    BitSet places = new BitSet();
    List<Formula> formulas = new ArrayList<>();
    for (Arcs arcs : List.of(inputs, inhibitors)) {
      arcs.addPlacesTo(places);
      for (PlaceFormula arc : arcs.varying()) {
        formulas.add(arc.formula());
      }
    }
    if (guard != null) {
      formulas.add(guard);
    }
    for (Formula formula : formulas) {
      for (int place : formula.reads()) {
        places.set(place);
      }
    }
    return places;
  }
}
