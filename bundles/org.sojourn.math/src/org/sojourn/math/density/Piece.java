package org.sojourn.math.density;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.zone.Zone;

/** A sum of terms on a zone. A term's frame may date from a larger zone until it is fitted. */
record Piece(Zone zone, List<Term> terms) {
  /** Returns the sum of two functions on this zone, with one term for each exponent. */
  Piece plus(List<Term> others, Space space) {
    List<Term> sum = new ArrayList<>(terms);
    for (Term other : others) {
      int match = 0;
      while (match < sum.size() && !sum.get(match).hasRatesOf(other)) {
        match++;
      }
      Term merged = match < sum.size() ? merge(sum.remove(match), other, space) : other;
      if (merged != null) {
        sum.add(match, merged);
      }
    }
    return new Piece(zone, sum);
  }

  private @Nullable Term merge(Term first, Term second, Space space) {
    if (first.frame().sameCoordinates(second.frame())) {
      return first.with(first.polynomial().plus(second.polynomial()));
    }
    Term left = first.fittedTo(zone, space);
    Term right = second.fittedTo(zone, space);
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    return left.with(left.polynomial().plus(right.polynomial()));
  }

  /** Returns the terms in the best coordinates for the zone. */
  List<Term> fittedTerms(Space space) {
    List<Term> fitted = new ArrayList<>(terms.size());
    for (Term term : terms) {
      Term refitted = term.fittedTo(zone, space);
      if (refitted != null) {
        fitted.add(refitted);
      }
    }
    return fitted;
  }
}
