package org.sojourn.compiler.net;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.compiler.term.Formula;

/** A number of tokens for a place: the multiplicity of an arc, or an update. */
record PlaceFormula(int place, Formula formula) {
  static PlaceFormula[] only(PlaceFormula[] all, BitSet places) {
    return Arrays.stream(all).filter(each -> places.get(each.place)).toArray(PlaceFormula[]::new);
  }
}
