package org.sojourn.calculus;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.system.State;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.Density;
import org.sojourn.math.zone.Zone;

/**
 * Follows one sequence of firings. Nothing is cut off, so the radii of the results shrink with the
 * probability, however small that is.
 */
public final class PathWalk {
  /**
   * The probability of the path, and more.
   *
   * @param inTime the part of it that ends by the deadline, if there is one
   * @param moment the probability times the mean time of the end
   * @param rounding a further relative error of each
   */
  public record Masses(Real probability, Real inTime, Real moment, double rounding) {}

  private final Follower follower;
  private final Calculus calculus;
  private final int length;
  private final long deadline;
  private long earliest = Zone.UNBOUNDED;
  private long latest = -1;
  private boolean canBeInTime;

  /**
   * Finds when the path can end.
   *
   * @throws LimitException if a general timer is suspended on the way
   */
  public PathWalk(Task task, Query.Path query) {
    follower = new Follower(task.system(), query.timers());
    length = query.timers().size();
    BigDecimal within = query.within();
    calculus =
        Calculus.unlimited(
            new Task(follower, query, task.settings(), task.watch()),
            null,
            within == null ? BigDecimal.ZERO : within);
    deadline = within == null ? Zone.UNBOUNDED : calculus.timeline().ticks(within);
    calculus.explaining(this::followZones);
  }

  private boolean followZones() {
    ConfigurationGraph graph = calculus.graph();
    Set<ZoneClass> front = new HashSet<>();
    calculus
        .starts()
        .keySet()
        .forEach(start -> front.add(new ZoneClass(graph.withOrigin(start), Zone.POINT)));
    while (!front.isEmpty()) {
      List<ZoneClass> current = List.copyOf(front);
      front.clear();
      for (ZoneClass at : current) {
        calculus.report("following the path", Double.NaN);
        State state = at.configuration().site().state();
        if (follower.hasArrived(state)) {
          Clock origin = originOf(at.configuration());
          long first = at.zone().lower(0, origin.point()) - origin.offset();
          canBeInTime |= first < deadline || (first == deadline && origin.point() == 0);
          earliest = Math.min(earliest, first);
          latest = Math.max(latest, Zone.sum(at.zone().upper(0, origin.point()), -origin.offset()));
        } else if (!follower.isAstray(state)) {
          at.moves(graph).forEach(move -> front.add(move.target()));
        }
      }
    }
    return isPossible();
  }

  private static Clock originOf(Configuration configuration) {
    return Objects.requireNonNull(Configuration.originOf(configuration.clocks()));
  }

  /** Tells whether the path has a positive probability. */
  public boolean isPossible() {
    return latest >= 0;
  }

  /** Tells whether the path has a positive probability to end by the deadline. */
  public boolean canBeInTime() {
    return canBeInTime;
  }

  /** Returns the earliest end of a path that is possible. */
  public Estimate earliest() {
    return time(earliest);
  }

  /** Returns the latest end of a path that is possible, which may be infinite. */
  public Estimate latest() {
    return latest == Zone.UNBOUNDED ? new Estimate(Double.POSITIVE_INFINITY, 0) : time(latest);
  }

  private Estimate time(long ticks) {
    double time = calculus.timeline().tick().multiply(BigInteger.valueOf(ticks)).doubleValue();
    return new Estimate(time, time == Math.rint(time) ? 0 : 2 * Math.ulp(time));
  }

  /** Returns counts of the work so far. */
  public Map<String, Long> statistics() {
    Map<String, Long> statistics = calculus.statistics();
    statistics.remove("markings");
    return statistics;
  }

  /** Computes the masses at one working precision. */
  public Masses masses(Arithmetic arithmetic) {
    calculus.beginAttempt();
    return calculus.explaining(() -> new Pass(calculus.steps(arithmetic)).run());
  }

  private final class Pass {
    private final Steps steps;
    private final Map<Configuration, Density> front = new LinkedHashMap<>();
    private Real probability;
    private Real inTime;
    private Real moment;

    Pass(Steps steps) {
      this.steps = steps;
      probability = steps.real(0);
      inTime = probability;
      moment = probability;
    }

    Masses run() {
      calculus
          .starts()
          .forEach(
              (start, share) -> add(calculus.graph().withOrigin(start), steps.start(start, share)));
      for (int done = 0; !front.isEmpty(); done++) {
        calculus.report("following the path", (double) done / length);
        Map<Configuration, Density> current = new LinkedHashMap<>(front);
        front.clear();
        current.forEach(this::advance);
      }
      return new Masses(probability, inTime, moment, (length + 1) * calculus.states().rounding());
    }

    private void advance(Configuration from, Density density) {
      calculus.spend(density);
      for (Race race : calculus.graph().races(from)) {
        Density waiting = steps.waiting(from.site(), density, race.passage(), false);
        for (Firing firing : race.firings()) {
          Density fired = steps.firing(from.site(), waiting, firing);
          for (Branch branch : fired.isZero() ? List.<Branch>of() : firing.branches()) {
            if (!follower.isAstray(branch.target().site().state())) {
              add(branch.target(), steps.arrival(fired, branch, false));
            }
          }
        }
      }
    }

    private void add(Configuration target, Density density) {
      if (follower.hasArrived(target.site().state())) {
        end(target, density);
      } else {
        front.computeIfAbsent(target, key -> new Density(steps.space(), key.points())).add(density);
      }
    }

    private void end(Configuration target, Density density) {
      Clock origin = originOf(target);
      Density linear =
          Density.monomial(steps.space(), 0, Zone.UNBOUNDED, BigDecimal.ONE, 1, BigDecimal.ZERO);
      probability = probability.plus(density.mass());
      moment = moment.plus(density.times(linear, 0, origin.point(), -origin.offset()).mass());
      if (origin.point() != 0) {
        long limit = Zone.sum(deadline, origin.offset());
        inTime = inTime.plus(density.restricted(zone -> zone.below(0, 1, limit)).mass());
      } else if (-origin.offset() <= deadline) {
        inTime = inTime.plus(density.mass());
      }
    }
  }
}
