package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Reward;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Tabulation;

/** Sums up the probability of being in each site over time, weighted by the rewards. */
final class Occupancy {
  private final Steps steps;
  private final List<Reward> rewards;
  private final Map<Site, List<Double>> values = new HashMap<>();

  /** Sites with the same rewards share a sum. */
  private final Map<List<Double>, Density> sums = new LinkedHashMap<>();

  Occupancy(Steps steps, List<Reward> rewards) {
    this.steps = steps;
    this.rewards = rewards;
  }

  void add(Site site, List<Clock> clocks, Density waiting) {
    List<Double> own = values.computeIfAbsent(site, this::valuesIn);
    Clock origin = Configuration.originOf(clocks);
    if (origin != null && !own.isEmpty()) {
      Density stay = steps.overTime(clocks, origin, waiting);
      sums.computeIfAbsent(own, key -> new Density(steps.space(), 2)).add(stay);
    }
  }

  /** Returns the rewards in a site, or no value if all are zero. */
  private List<Double> valuesIn(Site site) {
    List<Double> all = new ArrayList<>();
    boolean matters = false;
    for (Reward reward : rewards) {
      double value = reward.function().valueIn(site.state());
      all.add(value);
      matters |= value != 0;
    }
    return matters ? all : List.of();
  }

  /** Returns the expected value of one reward over time. */
  Curve curve(int reward, double tolerance) {
    Density total = new Density(steps.space(), 2);
    sums.forEach(
        (own, sum) -> {
          double value = own.get(reward);
          if (value != 0) {
            total.add(value == 1 ? sum : sum.scaled(steps.real(value)));
          }
        });
    return Tabulation.of(total, tolerance);
  }
}
