package org.sojourn.engine.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Removes slots from solvable inequalities by the method of Fourier and Motzkin, and finds values
 * for them again from values of the others. Both are exact.
 */
final class Elimination {
  /** How far inside a strict bound a value is chosen, in ticks, if there is room. */
  private static final BigFraction MARGIN = new BigFraction(1, 1000);

  /** A slot, and the inequalities before it was removed. */
  private record Stage(int slot, List<Inequality> system) {}

  private final Deque<Stage> stages = new ArrayDeque<>();
  private final int last;
  private List<Inequality> system;

  Elimination(List<Inequality> system, int last) {
    this.system = system;
    this.last = last;
  }

  /** Returns the inequalities on the slots that are left, none implied by the others. */
  List<Inequality> rest() {
    List<Inequality> needed = new ArrayList<>(system);
    for (int i = needed.size() - 1; i >= 0; i--) {
      Inequality tested = needed.set(i, needed.get(i).negation());
      if (Simplex.solve(needed, last) == null) {
        needed.remove(i);
      } else {
        needed.set(i, tested);
      }
    }
    return needed;
  }

  void remove(int slot) {
    if (system.size() > 8 * last) {
      system = rest();
    }
    stages.push(new Stage(slot, system));
    List<Inequality> uppers = withSign(slot, 1);
    List<Inequality> lowers = withSign(slot, -1);
    Set<Inequality> rest = new LinkedHashSet<>(withSign(slot, 0));
    Optional<Inequality> equation =
        uppers.stream().filter(upper -> lowers.stream().anyMatch(upper::mirrors)).findFirst();
    for (Inequality upper : uppers) {
      for (Inequality lower : lowers) {
        // An equation fixes the slot, so only its two halves need to meet the others.
        if (equation.isEmpty() || equation.get().equals(upper) || equation.get().mirrors(lower)) {
          rest.add(upper.cancel(lower, slot));
        }
      }
    }
    rest.removeIf(Inequality::isConstant);
    system = List.copyOf(rest);
  }

  private List<Inequality> withSign(int slot, int sign) {
    return system.stream().filter(each -> Long.signum(each.factors()[slot]) == sign).toList();
  }

  /** Fills in the removed slots of a point whose other slots satisfy {@link #rest}. */
  void complete(BigFraction[] point) {
    for (Stage stage : stages) {
      Domain.End lower = tightest(stage, -1, point);
      Domain.End upper = tightest(stage, 1, point);
      point[stage.slot()] = between(lower, upper);
    }
  }

  private Domain.@Nullable End tightest(Stage stage, int sign, BigFraction[] point) {
    Domain.End tightest = null;
    for (Inequality inequality : stage.system()) {
      long[] factors = inequality.factors();
      if (Long.signum(factors[stage.slot()]) == sign) {
        BigFraction others = new BigFraction(factors[0]);
        for (int slot = 1; slot <= last; slot++) {
          if (slot != stage.slot() && factors[slot] != 0) {
            others = others.add(point[slot].multiply(factors[slot]));
          }
        }
        BigFraction end = others.divide(-factors[stage.slot()]);
        int looser = tightest == null ? -1 : sign * end.compareTo(tightest.ticks());
        if (looser < 0 || (looser == 0 && inequality.strict())) {
          tightest = new Domain.End(end, !inequality.strict());
        }
      }
    }
    return tightest;
  }

  private static BigFraction between(Domain.@Nullable End lower, Domain.@Nullable End upper) {
    if (lower != null && lower.attained()) {
      return lower.ticks();
    }
    if (upper != null && upper.attained()) {
      return upper.ticks();
    }
    if (lower == null) {
      return upper == null ? BigFraction.ZERO : upper.ticks().subtract(MARGIN);
    }
    BigFraction margin = MARGIN;
    while (upper != null && lower.ticks().add(margin).compareTo(upper.ticks()) >= 0) {
      margin = margin.divide(2);
    }
    return lower.ticks().add(margin);
  }
}
