package org.sojourn.calculus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.density.Cells;
import org.sojourn.math.zone.Zone;

/**
 * Writes the zone and the density of a stochastic class; a timer's name stands for its time left.
 */
final class ClassText {
  private static final MathContext DIGITS = new MathContext(8);

  private final Timeline timeline;
  private final TimedSystem system;

  ClassText(Timeline timeline, TimedSystem system) {
    this.timeline = timeline;
    this.system = system;
  }

  String zone(StochasticClass shown) {
    StringJoiner parts = new StringJoiner(" or ");
    shown
        .parts()
        .forEach((clocks, density) -> parts.add(bounds(clocks, StochasticClass.hull(density))));
    return parts.toString();
  }

  String density(StochasticClass shown, Map<Integer, Double> rates) {
    StringJoiner text = new StringJoiner("; ");
    boolean whole = shown.parts().size() == 1;
    shown
        .parts()
        .forEach(
            (clocks, density) ->
                Cells.monomials(density)
                    .forEach(
                        (zone, terms) -> {
                          boolean only = whole && density.zones().size() == 1;
                          text.add(
                              sum(terms, clocks, zone)
                                  + (only ? "" : " on " + bounds(clocks, zone)));
                        }));
    rates.forEach((timer, rate) -> text.add(name(timer) + " is exponential(" + number(rate) + ")"));
    return text.toString();
  }

  private String name(int timer) {
    return system.timers().get(timer).name();
  }

  private String nameAt(List<Clock> clocks, int point) {
    return name(
        clocks.stream().filter(clock -> clock.point() == point).findFirst().orElseThrow().timer());
  }

  private String bounds(List<Clock> clocks, Zone zone) {
    StringJoiner text = new StringJoiner(", ");
    int named = 0;
    for (Clock clock : clocks) {
      String own = name(clock.timer());
      if (clock.point() > named) {
        named++;
        text.add(range(own, zone, named, 0));
      } else if (clock.point() == 0) {
        text.add(own + " = " + time(clock.offset()));
      } else {
        text.add(own + " = " + shifted(nameAt(clocks, clock.point()), clock.offset()));
      }
    }
    for (int i = 2; i < zone.size(); i++) {
      for (int j = 1; j < i; j++) {
        if (isTight(zone, i, j) || isTight(zone, j, i)) {
          text.add(range(nameAt(clocks, i) + " - " + nameAt(clocks, j), zone, i, j));
        }
      }
    }
    return text.toString();
  }

  /** Tells whether the bound on a difference says more than those on the two times do. */
  private static boolean isTight(Zone zone, int i, int j) {
    return zone.upper(i, j) < Zone.sum(zone.upper(i, 0), zone.upper(0, j));
  }

  private String range(String what, Zone zone, int i, int j) {
    String from = zone.upper(j, i) == Zone.UNBOUNDED ? "" : time(zone.lower(i, j)) + " <= ";
    String to = zone.upper(i, j) == Zone.UNBOUNDED ? "" : " <= " + time(zone.upper(i, j));
    return from + what + to;
  }

  private String time(long ticks) {
    return timeline.time(ticks).toPlainString();
  }

  private String shifted(String variable, long ticks) {
    return ticks == 0 ? variable : variable + (ticks > 0 ? " + " : " - ") + time(Math.abs(ticks));
  }

  private String sum(List<Cells.Monomial> terms, List<Clock> clocks, Zone zone) {
    StringBuilder text = new StringBuilder();
    for (Cells.Monomial term : terms) {
      boolean negative = term.coefficient() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(number(Math.abs(term.coefficient())));
      for (int k = 0; k < term.powers().length; k++) {
        long least = zone.lower(k + 1, 0);
        String own = nameAt(clocks, k + 1);
        String y = least == 0 ? own : "(" + shifted(own, -least) + ")";
        int power = term.powers()[k];
        text.append(power == 0 ? "" : " * " + y + (power == 1 ? "" : "^" + power));
        text.append(
            term.rates()[k] == 0 ? "" : " * exp(" + number(term.rates()[k]) + " * " + y + ")");
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String number(double value) {
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) <= 2 * DIGITS.getPrecision()
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
