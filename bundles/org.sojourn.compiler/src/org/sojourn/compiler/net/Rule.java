package org.sojourn.compiler.net;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.compiler.term.Formula;

/**
 * A compiled transition.
 *
 * @param restarts the transitions that lose their timers: this one and those that it resets
 * @param rate null unless the delay is exponential
 */
record Rule(
    Enabling enabling,
    Arcs outputs,
    PlaceFormula[] updates,
    int[] restarts,
    @Nullable Formula rate,
    Formula weight,
    int precedence) {
  /** Returns a new set of the places that get tokens or are updated. */
  BitSet fills() {
    BitSet places = new BitSet();
    outputs.addPlacesTo(places);
    Arrays.stream(updates).forEach(update -> places.set(update.place()));
    return places;
  }

  /** Returns this rule without its outputs and updates to other places. */
  Rule writingOnly(BitSet places) {
    return new Rule(
        enabling,
        outputs.only(places),
        PlaceFormula.only(updates, places),
        restarts,
        rate,
        weight,
        precedence);
  }

  Rule neverEnabled() {
    return new Rule(Enabling.NEVER, outputs, updates, new int[0], rate, weight, precedence);
  }
}
