package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.PrecisionLostException;

/**
 * Computes the rows of the chain that is embedded at the regenerations.
 *
 * <p>Precondition: regeneration is bounded, which bounds what a lost probability could have added.
 */
public final class Rows {
  private final Precision precision;
  private final Calculus calculus;
  private final StateSpace states;
  private final Steps steps;
  private final List<Accrual> accruals;

  /** For each accrual, the most that a unit of probability adds before the next regeneration. */
  private final double[] remaining;

  /** Prepares for one attempt. */
  public Rows(Precision precision, Regenerations regenerations, List<Accrual> accruals) {
    this.precision = precision;
    this.calculus = precision.calculus();
    this.states = calculus.states();
    this.steps = precision.steps();
    this.accruals = accruals;
    BitSet general = new BitSet();
    states.sites().forEach(site -> general.or(site.general()));
    double span = steps.span(general);
    remaining = new double[accruals.size()];
    Arrays.setAll(
        remaining, each -> (regenerations.depth() + 1) * mostPerStretch(accruals.get(each), span));
  }

  /** Bounds what adds up while the general timers stay the same, and in the step that ends that. */
  private double mostPerStretch(Accrual accrual, double span) {
    double perTime = 0;
    for (Site site : states.sites()) {
      perTime = site.general().isEmpty() ? perTime : Math.max(perTime, rate(accrual, site).size());
    }
    double perBurst = 0;
    for (Burst burst : states.bursts()) {
      perBurst = Math.max(perBurst, accrual.sizeIn(burst.tally()));
    }
    return perTime * span + perBurst;
  }

  /** Returns what a unit of time in a site adds, with the steps of its exponential timers. */
  public Row.Amount rate(Accrual accrual, Site site) {
    double own = accrual.perTime().valueIn(site.state());
    Tally tally = states.exits(site).perTime();
    double size = Math.abs(own) + accrual.sizeIn(tally);
    return new Row.Amount(own + accrual.in(tally), 0, size);
  }

  /** Tells whether the process stays in a regeneration for ever. */
  public boolean absorbs(Configuration root) {
    return root.clocks().isEmpty() && states.exits(root.site()).rate().signum() == 0;
  }

  /** Returns the relative error of a rate. */
  public double rounding() {
    return states.rounding();
  }

  /** Returns the row of a regeneration that does not absorb. */
  public Row of(Configuration root) {
    return root.clocks().isEmpty() ? memoryless(root) : new Gathering(root).row();
  }

  private Row memoryless(Configuration root) {
    double stay = 1 / states.exits(root.site()).rate().doubleValue();
    Map<Configuration, Double> next = new LinkedHashMap<>();
    for (Branch branch : calculus.graph().races(root).get(0).firings().get(0).branches()) {
      next.merge(branch.target(), branch.probability(), Double::sum);
    }
    List<Row.Amount> amounts = new ArrayList<>();
    accruals.forEach(each -> amounts.add(Row.Amount.ZERO.plus(stay, rate(each, root.site()))));
    return new Row(next, 0, amounts, 2 * states.rounding());
  }

  private final class Gathering implements Walk.Visitor {
    private final Walk walk = new Walk(precision, this);
    private final Row.Amount[] amounts = new Row.Amount[accruals.size()];
    private final Map<Configuration, Real> next = new LinkedHashMap<>();
    private int sums;

    Gathering(Configuration root) {
      Arrays.fill(amounts, Row.Amount.ZERO);
      walk.start(root, 1);
    }

    @Override
    public void waits(Site site, List<Clock> clocks, Density waiting) {
      add(steps.mass(clocks, waiting), accrual -> rate(accrual, site));
    }

    @Override
    public void fires(Firing firing, Density density) {
      if (accruals.stream().anyMatch(accrual -> accrual.perStep() != null)) {
        Tally tally = firing.burst().tally();
        add(
            steps.mass(firing.running(), density),
            accrual -> new Row.Amount(accrual.in(tally), 0, accrual.sizeIn(tally)));
      }
    }

    private void add(Real mass, Function<Accrual, Row.Amount> perUnit) {
      sums++;
      for (int each = 0; each < amounts.length; each++) {
        Row.Amount unit = perUnit.apply(accruals.get(each));
        amounts[each] =
            amounts[each].plus(mass.value(), unit).plus(mass.radius(), doubt(unit.size()));
      }
    }

    @Override
    public boolean takes(Configuration target, Density density) {
      boolean regenerates = calculus.graph().regenerates(target);
      if (regenerates) {
        next.merge(target, steps.mass(target.clocks(), density), Real::plus);
      }
      return regenerates;
    }

    Row row() {
      walk.run(tick -> {});
      double lost = walk.lostBy(0);
      double radii = 0;
      Map<Configuration, Double> probabilities = new LinkedHashMap<>();
      for (Map.Entry<Configuration, Real> entry : next.entrySet()) {
        radii += entry.getValue().radius();
        if (entry.getValue().value() > 0) {
          probabilities.put(entry.getKey(), entry.getValue().value());
        }
      }
      boolean precise = radii <= precision.budget();
      for (int each = 0; each < amounts.length; each++) {
        precise &= amounts[each].error() <= precision.budget() * remaining[each];
        amounts[each] = amounts[each].plus(lost, doubt(remaining[each]));
      }
      if (!precise) {
        throw new PrecisionLostException();
      }
      double rounding = walk.rounding() + sums * Math.ulp(1.0);
      return new Row(probabilities, lost + radii, List.of(amounts), rounding);
    }
  }

  private static Row.Amount doubt(double error) {
    return new Row.Amount(0, error, 0);
  }
}
