package org.sojourn.compiler.net;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.analysis.system.State;

/**
 * The inputs, outputs or inhibitors of a transition, in arrays that run in parallel.
 *
 * @param places those with a fixed multiplicity, each once
 * @param counts positive
 * @param varying the arcs whose multiplicity reads the marking
 */
record Arcs(int[] places, long[] counts, PlaceFormula[] varying) {
  /** Returns the tokens that all arcs to one place move together. */
  long totalAt(int place, State state) {
    long total = 0;
    for (int i = 0; i < places.length; i++) {
      total += places[i] == place ? counts[i] : 0;
    }
    for (PlaceFormula arc : varying) {
      total += arc.place() == place ? arc.formula().countIn(state) : 0;
    }
    return total;
  }

  /** Returns the arcs to some of the places. */
  Arcs only(BitSet kept) {
    int[] arcs = IntStream.range(0, places.length).filter(i -> kept.get(places[i])).toArray();
    return new Arcs(
        Arrays.stream(arcs).map(i -> places[i]).toArray(),
        Arrays.stream(arcs).mapToLong(i -> counts[i]).toArray(),
        PlaceFormula.only(varying, kept));
  }

  /** Adds the places at the far ends of the arcs to a set. */
  void addPlacesTo(BitSet set) {
    for (int place : places) {
      set.set(place);
    }
    for (PlaceFormula arc : varying) {
      set.set(arc.place());
    }
  }
}
