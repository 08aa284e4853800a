package org.sojourn.calculus;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.analysis.system.State;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.Cells;
import org.sojourn.math.density.Density;
import org.sojourn.math.zone.Zone;

/**
 * A state with the joint distribution of the times at which its general timers run out. Mass points
 * make that a mixture, with one part for each way in which the timers are tied to time points.
 *
 * @param parts all clocks in them are fixed
 */
record StochasticClass(State state, Map<List<Clock>, Density> parts) {
  /** Branching probabilities are doubles, so equal densities may differ by this much. */
  private static final double SAME = 1e-11;

  /** What equal classes surely share. */
  record Outline(State state, Map<List<Clock>, Zone> hulls) {}

  Outline outline() {
    Map<List<Clock>, Zone> hulls = new HashMap<>();
    parts.forEach((clocks, density) -> hulls.put(clocks, hull(density)));
    return new Outline(state, hulls);
  }

  static Zone hull(Density density) {
    return density.zones().stream().reduce(Zone::hull).orElseThrow();
  }

  Real mass() {
    return parts.values().stream().map(Density::mass).reduce(Real::plus).orElseThrow();
  }

  StochasticClass scaled(Real factor) {
    Map<List<Clock>, Density> scaled = new LinkedHashMap<>();
    parts.forEach((clocks, density) -> scaled.put(clocks, Cells.disjoint(density).scaled(factor)));
    return new StochasticClass(state, scaled);
  }

  /** Compares with a class of the same outline. */
  boolean isSameAs(StochasticClass other, Real minusOne) {
    double distance = 0;
    for (Map.Entry<List<Clock>, Density> part : parts.entrySet()) {
      Density difference = Objects.requireNonNull(other.parts.get(part.getKey())).scaled(minusOne);
      difference.add(part.getValue());
      distance += Cells.disjoint(difference).massBound();
    }
    return distance <= SAME;
  }
}
