package org.sojourn.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a result holds besides numbers.
 *
 * @param facts answers of yes or no, which are shown with the statistics
 */
public record Details(Map<String, Boolean> facts, List<Listing> listings) {
  /** No facts and no listings. */
  public static final Details NONE = new Details(Map.of(), List.of());

  /** Copies the collections. */
  public Details {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
    listings = List.copyOf(listings);
  }
}
