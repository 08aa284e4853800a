package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.math.curve.Instants;

/** The times and rewards of a transient query, and what a lost probability costs in each value. */
public final class Timetable {
  /** A reward without a known bound is taken to stay within this many times what was seen. */
  private static final double UNSEEN_RANGE = 2;

  private final Calculus calculus;
  private final Query.Transient query;
  private final Integer[] order;
  private final Instants instants;
  private final double tick;
  private final double[] bounds;
  private final double[] seen;
  private int sitesSeen = -1;

  /** Sorts the times, and bounds the rewards. */
  public Timetable(Calculus calculus, Query.Transient query, Outlook outlook) {
    this.calculus = calculus;
    this.query = query;
    List<BigDecimal> times = query.times();
    order = new Integer[times.size()];
    Arrays.setAll(order, Integer::valueOf);
    Arrays.sort(order, Comparator.comparing(times::get));
    instants = calculus.timeline().instants(Arrays.stream(order).map(times::get).toList());
    tick = calculus.timeline().tick().doubleValue();
    bounds = query.rewards().stream().mapToDouble(each -> outlook.bound(each.function())).toArray();
    seen = new double[bounds.length];
  }

  /** Returns the times in rising order. */
  public Instants instants() {
    return instants;
  }

  /** Returns the rewards. */
  public List<Reward> rewards() {
    return query.rewards();
  }

  boolean isCumulative() {
    return query.cumulative();
  }

  /** Tells whether every reward has a proven bound. */
  public boolean isBounded() {
    return Arrays.stream(bounds).allMatch(Double::isFinite);
  }

  double range(int reward) {
    if (Double.isFinite(bounds[reward])) {
      return bounds[reward];
    }
    StateSpace states = calculus.states();
    if (sitesSeen != states.sites().size()) {
      sitesSeen = states.sites().size();
      Arrays.setAll(seen, each -> states.greatest(rewards().get(each).function()));
    }
    // Even a reward that has been zero so far may not be so in the states that were dropped.
    return UNSEEN_RANGE * (seen[reward] > 0 ? seen[reward] : 1);
  }

  /** Returns the most that a unit of probability adds to a reward at a time, in rising order. */
  public double sensitivity(int reward, int time) {
    double length = (instants.tick(time) + instants.fraction(time)) * tick;
    return range(reward) * (query.cumulative() ? length : 1);
  }

  /** Returns the greatest sensitivity, or 1 if that is more. */
  public double greatestSensitivity() {
    double greatest = 1;
    for (int reward = 0; reward < bounds.length; reward++) {
      greatest = Math.max(greatest, sensitivity(reward, instants.size() - 1));
    }
    return greatest;
  }

  /** Takes values and errors in rising order of time, and returns them in the order asked. */
  public Series series(int reward, double[] values, double[] errors) {
    StateFunction function = rewards().get(reward).function();
    boolean signed = calculus.states().greatest(state -> Math.min(0, function.valueIn(state))) > 0;
    Estimate[] estimates = new Estimate[values.length];
    for (int time = 0; time < values.length; time++) {
      double limit = sensitivity(reward, time);
      double value = Math.max(signed ? -limit : 0, Math.min(limit, values[time]));
      double error = errors[time] + Math.abs(value - values[time]) + Math.ulp(value);
      estimates[order[time]] = new Estimate(value, Math.min(error, limit + Math.abs(value)));
    }
    return new Series(rewards().get(reward).name(), Arrays.asList(estimates));
  }
}
