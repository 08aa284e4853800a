package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.math.ball.Real;
import org.sojourn.math.curve.Curve;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Tabulation;
import org.sojourn.math.zone.Zone;

/** The process over time, from the start to the horizon or from a regeneration to the next. */
public final class Excursion {
  /** The regenerations at which an excursion ends. */
  public enum Cuts {
    NONE,
    AT_FIXED_TIMES,
    ALL
  }

  /** The next regeneration comes after exactly {@code ticks}. */
  public record Jump(Configuration target, long ticks, Real probability) {}

  /** The density of the time to the next regeneration. */
  public record Flow(Configuration target, Curve density) {}

  private final Precision precision;
  private final Calculus calculus;
  private final Timetable timetable;
  private final Occupancy occupancy;
  private final Walk walk;
  private final Map<Configuration, Density> arrivals = new LinkedHashMap<>();
  private @Nullable String obstacle;

  private Excursion(Precision precision, Timetable timetable, Cuts cuts) {
    this.precision = precision;
    this.calculus = precision.calculus();
    this.timetable = timetable;
    this.occupancy = new Occupancy(precision.steps(), timetable.rewards());
    this.walk = new Walk(precision, new Recorder(cuts));
  }

  /** Follows the process from its start, as far as the limits allow. */
  public static Excursion whole(Precision precision, Timetable timetable) {
    Excursion excursion = new Excursion(precision, timetable, Cuts.NONE);
    Calculus calculus = excursion.calculus;
    calculus.starts().forEach(excursion::start);
    try {
      return calculus.explaining(excursion::toHorizon);
    } catch (LimitException limit) {
      calculus.pace().finishAnyway();
      excursion.walk.abandon();
      excursion.obstacle = limit.getMessage();
      return excursion;
    }
  }

  /** Follows the process from a regeneration to the next. */
  public static Excursion period(
      Precision precision, Timetable timetable, Configuration root, Cuts cuts) {
    Excursion excursion = new Excursion(precision, timetable, cuts);
    excursion.start(root, 1);
    excursion.walk.run(tick -> {});
    return excursion;
  }

  private void start(Configuration regeneration, double probability) {
    walk.start(calculus.graph().withOrigin(regeneration), probability);
  }

  private Excursion toHorizon() {
    walk.run(tick -> calculus.report("following classes", (double) tick / calculus.horizon()));
    return this;
  }

  /** Returns why the walk was broken off, if it was. */
  public @Nullable String obstacle() {
    return obstacle;
  }

  /** Returns a bound on the probability that is missing or misplaced at a tick. */
  public double lostBy(long tick) {
    return walk.lostBy(tick) + walk.rounding();
  }

  /** Returns the expected value of a reward over time, or its integral if the query asks for it. */
  public Curve reward(int reward) {
    double range = Math.max(timetable.range(reward), Double.MIN_NORMAL);
    Curve curve = occupancy.curve(reward, precision.budget() * range);
    return timetable.isCumulative() ? curve.integral(calculus.horizon()) : curve;
  }

  /** Returns the regenerations that come at fixed times. */
  public List<Jump> jumps() {
    List<Jump> jumps = new ArrayList<>();
    arrivals.forEach(
        (arrival, density) -> {
          Clock origin = Configuration.originOf(arrival.clocks());
          if (origin != null && origin.point() == 0) {
            Real probability = precision.steps().mass(arrival.clocks(), density);
            jumps.add(
                new Jump(calculus.graph().withoutOrigin(arrival), -origin.offset(), probability));
          }
        });
    return jumps;
  }

  /** Returns the other regenerations. */
  public List<Flow> flows() {
    List<Flow> flows = new ArrayList<>();
    Steps steps = precision.steps();
    arrivals.forEach(
        (arrival, density) -> {
          Clock origin = Configuration.originOf(arrival.clocks());
          if (origin != null && origin.point() != 0) {
            Density overTime = steps.overTime(arrival.clocks(), origin, density);
            double tolerance = precision.budget() / (arrivals.size() * extent(overTime));
            Curve curve = Tabulation.of(overTime, tolerance);
            flows.add(new Flow(calculus.graph().withoutOrigin(arrival), curve));
          }
        });
    return flows;
  }

  private double extent(Density overTime) {
    long first = calculus.horizon();
    long last = 0;
    for (Zone zone : overTime.zones()) {
      first = Math.min(first, zone.lower(0, 1));
      last = Math.max(last, zone.upper(0, 1));
    }
    return Math.max(1, last - first) * precision.steps().space().tick().value();
  }

  private final class Recorder implements Walk.Visitor {
    private final Cuts cuts;

    Recorder(Cuts cuts) {
      this.cuts = cuts;
    }

    @Override
    public void waits(Site site, List<Clock> clocks, Density waiting) {
      occupancy.add(site, clocks, waiting);
    }

    @Override
    public boolean takes(Configuration target, Density density) {
      boolean fixedTime = target.points() == 1;
      boolean cut = cuts == Cuts.ALL || (cuts == Cuts.AT_FIXED_TIMES && fixedTime);
      if (!cut || !calculus.graph().regenerates(target)) {
        return false;
      }
      arrivals
          .computeIfAbsent(target, key -> new Density(precision.steps().space(), key.points()))
          .add(density);
      return true;
    }
  }
}
