package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A domain of arbitrary linear inequalities.
 *
 * <p>Guarantee: a firing gives exactly the successor, even with timers held back. A system may then
 * have infinitely many domains. Arithmetic is exact, or throws {@link ArithmeticException}.
 */
final class Polyhedron implements Domain {
  /** The polyhedron with no slot but the zero. */
  static final Polyhedron ORIGIN = new Polyhedron(0, List.of());

  private final int last;
  private final List<Inequality> system;

  /** A point that spares most tests of inclusion their linear programs. */
  private double @Nullable [] sample;

  private Polyhedron(int last, List<Inequality> system) {
    this.last = last;
    this.system = system;
  }

  @Override
  public int last() {
    return last;
  }

  @Override
  public @Nullable Polyhedron where(List<Order> orders) {
    List<Inequality> all = new ArrayList<>(system);
    for (Order order : orders) {
      long[] factors = new long[last + 1];
      factors[order.earlier()]++;
      factors[order.later()]--;
      factors[0] = 0;
      all.add(new Inequality(factors, order.strict()));
    }
    return Simplex.solve(all, last) == null ? null : new Polyhedron(last, all);
  }

  @Override
  public Polyhedron after(Transfer transfer) {
    int count = transfer.slots().size();
    List<Inequality> next = new ArrayList<>();
    for (Inequality old : eliminate(transfer).rest()) {
      long[] factors = new long[count + 1];
      factors[0] = old.factors()[0];
      for (int slot = 1; slot <= count; slot++) {
        if (transfer.slots().get(slot - 1) instanceof Transfer.Kept kept) {
          factors[slot] = old.factors()[kept.slot()];
        }
      }
      next.add(new Inequality(factors, old.strict()));
    }
    for (int slot = 1; slot <= count; slot++) {
      if (transfer.slots().get(slot - 1) instanceof Transfer.Fresh fresh) {
        if (fresh.span().lower() != -Span.ENDLESS) {
          next.add(Inequality.on(count, slot, -1, fresh.span().lower()));
        }
        if (fresh.span().upper() != Span.ENDLESS) {
          next.add(Inequality.on(count, slot, 1, -fresh.span().upper()));
        }
      }
    }
    return new Polyhedron(count, next);
  }

  /** Counts the kept slots that run from the firing on, and removes all that are not kept. */
  private Elimination eliminate(Transfer transfer) {
    BitSet kept = new BitSet();
    BitSet running = new BitSet();
    for (Transfer.Source source : transfer.slots()) {
      if (source instanceof Transfer.Kept slot) {
        kept.set(slot.slot());
        running.set(slot.slot(), slot.running());
      }
    }
    int due = transfer.due();
    List<Inequality> shifted = new ArrayList<>();
    for (Inequality each : system) {
      long factor = each.factors()[due];
      for (int slot = running.nextSetBit(0); slot >= 0; slot = running.nextSetBit(slot + 1)) {
        factor = Math.addExact(factor, each.factors()[slot]);
      }
      shifted.add(each.withFactor(due, factor));
    }
    Elimination elimination = new Elimination(shifted, last);
    for (int slot = 1; slot <= last; slot++) {
      if (!kept.get(slot) && slot != due) {
        elimination.remove(slot);
      }
    }
    if (due > 0) {
      elimination.remove(due);
    }
    return elimination;
  }

  /** Returns a point, at an end of the range of each slot where that is possible. */
  BigFraction[] anyPoint() {
    return pointBefore(new Transfer(0, List.of()), new BigFraction[0]);
  }

  /** Returns a point that the transfer can take to the given one. */
  BigFraction[] pointBefore(Transfer transfer, BigFraction[] after) {
    BigFraction[] point = new BigFraction[last + 1];
    Arrays.fill(point, BigFraction.ZERO);
    List<Transfer.Source> slots = transfer.slots();
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i) instanceof Transfer.Kept kept) {
        point[kept.slot()] = after[i + 1];
      }
    }
    eliminate(transfer).complete(point);
    for (Transfer.Source source : slots) {
      if (source instanceof Transfer.Kept kept && kept.running()) {
        point[kept.slot()] = point[kept.slot()].add(point[transfer.due()]);
      }
    }
    return point;
  }

  @Override
  public boolean isExactAfter(Transfer transfer) {
    return true;
  }

  @Override
  public boolean covers(Domain other) {
    Polyhedron inner = (Polyhedron) other;
    double[] point = inner.sample();
    for (Inequality each : system) {
      if (each.surelyExcludes(point)) {
        return false;
      }
    }
    return system.stream().allMatch(inner::implies);
  }

  private double[] sample() {
    if (sample == null) {
      sample = Objects.requireNonNull(Simplex.solve(system, last));
    }
    return sample;
  }

  private boolean implies(Inequality inequality) {
    if (system.contains(inequality)) {
      return true;
    }
    List<Inequality> outside = new ArrayList<>(system);
    outside.add(inequality.negation());
    return Simplex.solve(outside, last) == null;
  }

  @Override
  public Polyhedron oneTickLater() {
    return new Polyhedron(
        last,
        system.stream()
            .map(each -> each.withFactor(0, Math.addExact(each.factors()[0], each.factors()[last])))
            .toList());
  }

  @Override
  public boolean isWatchEndless() {
    List<Inequality> directions = new ArrayList<>(List.of(Inequality.on(last, last, 1, 1)));
    system.forEach(each -> directions.add(new Inequality(each.withFactor(0, 0).factors(), false)));
    return Simplex.solve(directions, last) != null;
  }

  @Override
  public End watch() {
    Inequality only = system.get(0);
    return new End(new BigFraction(only.factors()[0], only.factors()[1]), !only.strict());
  }
}
