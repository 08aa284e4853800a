package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Finds all that can fire from a domain.
 *
 * <p>The system is asked who wins if all timers that can come first tie, then who wins among the
 * rest, and so on. A timer must come strictly before the winners of earlier rounds. Only if timers
 * can fire jointly is each set of due timers taken apart.
 */
final class Firings {
  private static final int MOST_JOINT_TIMERS = 16;

  private final TimedSystem system;
  private final Scene scene;
  private final Domain domain;

  private Firings(TimedSystem system, Scene scene, Domain domain) {
    this.system = system;
    this.scene = scene;
    this.domain = domain;
  }

  static List<Firing> from(TimedSystem system, Scene scene, Domain domain) {
    return new Firings(system, scene, domain).byRank();
  }

  private List<Firing> byRank() {
    List<Firing> firings = new ArrayList<>();
    BitSet winners = new BitSet();
    BitSet rivals = ableToLead(scene.running(), winners);
    while (!rivals.isEmpty()) {
      List<Outcome> outcomes = system.outcomes(scene.state(), rivals);
      if (outcomes.stream().anyMatch(outcome -> outcome.fired().cardinality() > 1)) {
        return byDueSet(ableToLead(scene.running(), new BitSet()));
      }
      for (Outcome outcome : outcomes) {
        firings.add(new Firing(leading(outcome.fired().nextSetBit(0), winners), rivals, outcome));
      }
      outcomes.forEach(outcome -> winners.or(outcome.fired()));
      rivals = ableToLead(rivals, winners);
    }
    return firings;
  }

  private BitSet ableToLead(BitSet timers, BitSet winners) {
    BitSet able = new BitSet();
    timers.stream()
        .filter(timer -> !winners.get(timer) && domain.where(leading(timer, winners)) != null)
        .forEach(able::set);
    return able;
  }

  /** Says that no running timer comes before this one, and that these come after it. */
  private List<Order> leading(int timer, BitSet later) {
    List<Order> orders = new ArrayList<>();
    BitSet running = scene.running();
    for (int other = running.nextSetBit(0); other >= 0; other = running.nextSetBit(other + 1)) {
      if (other != timer) {
        orders.add(new Order(scene.slot(timer), scene.slot(other), later.get(other)));
      }
    }
    return orders;
  }

  private List<Firing> byDueSet(BitSet rivals) {
    int[] timers = rivals.stream().toArray();
    if (timers.length > MOST_JOINT_TIMERS) {
      throw new LimitException(
          "too many timers can run out together: " + Obstacles.names(system, rivals));
    }
    List<Firing> firings = new ArrayList<>();
    for (int members = 1; members < 1 << timers.length; members++) {
      BitSet due = new BitSet();
      BitSet.valueOf(new long[] {members}).stream().forEach(index -> due.set(timers[index]));
      BitSet later = (BitSet) rivals.clone();
      later.andNot(due);
      int first = due.nextSetBit(0);
      List<Order> orders = leading(first, later);
      due.stream()
          .forEach(timer -> orders.add(new Order(scene.slot(timer), scene.slot(first), false)));
      if (domain.where(orders) != null) {
        system
            .outcomes(scene.state(), due)
            .forEach(each -> firings.add(new Firing(orders, due, each)));
      }
    }
    return firings;
  }
}
