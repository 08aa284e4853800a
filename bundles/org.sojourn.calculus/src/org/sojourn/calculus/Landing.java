package org.sojourn.calculus;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * One way for an instant of firings to end.
 *
 * @param kept the general timers that have run since before the instant; the others are fresh
 * @param run the timers fired on a shortest way there
 */
record Landing(double probability, Site site, BitSet kept, List<Integer> run) {
  void addTo(Map<Key, Landing> landings) {
    landings.merge(
        new Key(site, kept),
        this,
        (first, second) ->
            (first.run.size() <= second.run.size() ? first : second)
                .withProbability(first.probability + second.probability));
  }

  Landing withProbability(double other) {
    return new Landing(other, site, kept, run);
  }
}
