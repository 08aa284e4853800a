package org.sojourn.markov.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Steps.Point;
import org.sojourn.markov.graph.Steps.Step;
import org.sojourn.math.chain.AbsorbingChain;
import org.sojourn.math.chain.Components;
import org.sojourn.math.chain.SparseRow;

/**
 * Everything that may happen in no time from one point on, reduced to where it ends.
 *
 * <p>Guarantee: loops are solved without subtraction, so only a relative error of rounding is left.
 */
final class Instant {
  private static final int MOST_POINTS = 200_000;
  private static final int POINTS_BETWEEN_POLLS = 1024;

  private final Steps steps;
  private final Crew crew;
  private final List<Point> points = new ArrayList<>();
  private final List<List<Step>> ways = new ArrayList<>();
  private final List<int[]> successors = new ArrayList<>();
  private boolean inOrder = true;
  private int edges;

  /** A point where time passes or the run stops, and the probability of ending there. */
  record Landing(Point point, double probability) {}

  /**
   * The ends of an instant.
   *
   * @param accrued what its firings are expected to add to each account
   * @param noise allows for the relative error of each number
   */
  record Ends(List<Landing> landings, double[] accrued, double noise) {}

  Instant(Steps steps, Point first, Crew crew) {
    this.steps = steps;
    this.crew = crew;
    Map<Point, Integer> numbers = new HashMap<>();
    numbers.put(first, 0);
    points.add(first);
    for (int number = 0; number < points.size(); number++) {
      if ((number + 1) % POINTS_BETWEEN_POLLS == 0) {
        crew.check();
      }
      if (number == MOST_POINTS) {
        throw endless();
      }
      expand(number, numbers);
    }
  }

  private void expand(int number, Map<Point, Integer> numbers) {
    Point point = points.get(number);
    try {
      ways.add(steps.from(point));
    } catch (ModelFault fault) {
      throw new Misstep(fault, Set.of(point.state()));
    }
    int[] next = new int[ways.get(number).size()];
    for (int way = 0; way < next.length; way++) {
      Point target = ways.get(number).get(way).next();
      Integer known = numbers.putIfAbsent(target, points.size());
      next[way] = known != null ? known : points.size();
      if (known == null) {
        points.add(target);
      }
      inOrder &= next[way] > number;
    }
    successors.add(next);
    edges += next.length;
  }

  Ends ends(Bookkeeping bookkeeping) {
    double[] visits = inOrder ? visitsInOrder() : visitsWithLoops();
    double[] arrivals = new double[visits.length];
    arrivals[0] = 1;
    double[] accrued = new double[bookkeeping.accounts()];
    for (int number = 0; number < visits.length; number++) {
      for (int way = 0; way < ways.get(number).size(); way++) {
        Step step = ways.get(number).get(way);
        double flow = visits[number] * step.probability();
        arrivals[successors.get(number)[way]] += flow;
        Outcome firing = step.firing();
        try {
          if (firing != null) {
            bookkeeping.onFiring(firing, flow, accrued, 0);
          }
        } catch (ModelFault fault) {
          throw new Misstep(fault, Set.of(step.next().state()));
        }
      }
    }
    List<Landing> landings = new ArrayList<>();
    for (int number = 0; number < visits.length; number++) {
      if (!Double.isFinite(visits[number])) {
        throw new LimitException(
            names(0) + " may loop in no time more often than can be counted; change the weights");
      }
      if (ways.get(number).isEmpty()) {
        landings.add(new Landing(points.get(number), arrivals[number]));
      }
    }
    return new Ends(landings, accrued, (inOrder ? 5.0 : 32.0) * edges * Accuracy.ROUNDING);
  }

  private double[] visitsInOrder() {
    double[] visits = new double[points.size()];
    visits[0] = 1;
    for (int number = 0; number < visits.length; number++) {
      for (int way = 0; way < ways.get(number).size(); way++) {
        visits[successors.get(number)[way]] +=
            visits[number] * ways.get(number).get(way).probability();
      }
    }
    return visits;
  }

  private double[] visitsWithLoops() {
    rejectTraps();
    SparseRow[] moves = new SparseRow[points.size()];
    boolean[] ends = new boolean[moves.length];
    for (int number = 0; number < moves.length; number++) {
      SortedMap<Integer, Double> row = new TreeMap<>();
      for (int way = 0; way < ways.get(number).size(); way++) {
        row.merge(
            successors.get(number)[way], ways.get(number).get(way).probability(), Double::sum);
      }
      moves[number] = SparseRow.of(row);
      ends[number] = row.isEmpty();
    }
    double[] start = new double[moves.length];
    start[0] = 1;
    return new AbsorbingChain(moves, ends, crew::check).visits(start);
  }

  private void rejectTraps() {
    Components components = new Components(successors.toArray(new int[0][]));
    for (int component = 0; component < components.count(); component++) {
      int[] members = components.members(component);
      if (!ways.get(members[0]).isEmpty() && components.isClosed(component)) {
        BitSet fired = new BitSet();
        Set<State> trap = new HashSet<>();
        for (int member : members) {
          addFired(member, fired);
          trap.add(points.get(member).state());
        }
        throw timeless(fired, "", trap);
      }
    }
  }

  /** An instant with no end so far is at fault if it only heaps up tokens. */
  private RuntimeException endless() {
    int midway = ways.size() / 2;
    int[] before = points.get(midway).state().toArray();
    int[] after = points.get(ways.size() - 1).state().toArray();
    int[] growth = new int[after.length];
    Arrays.setAll(growth, variable -> after[variable] - before[variable]);
    int most = Arrays.stream(growth).max().orElse(0);
    int grower = 0;
    boolean mayEnd = most <= 0 || ways.stream().anyMatch(List::isEmpty);
    for (int variable = 0; variable < growth.length; variable++) {
      mayEnd |= growth[variable] < -1 - Math.sqrt(before[variable]);
      grower = growth[variable] == most ? variable : grower;
    }
    if (mayEnd) {
      return new LimitException(
          "%s can pass through more than %s states in no time; simplify that loop"
              .formatted(names(midway), MOST_POINTS));
    }
    String detail =
        ", and '%s' has grown to %s with no end in sight"
            .formatted(steps.system.variables().get(grower), after[grower]);
    return timeless(firedFrom(midway), detail, Set.of(points.get(0).state()));
  }

  private Misstep timeless(BitSet fired, String detail, Set<State> states) {
    String message =
        Obstacles.names(steps.system, fired)
            + (fired.cardinality() == 1 ? " fires" : " fire")
            + " forever in a loop that takes no time"
            + detail;
    return new Misstep(
        new ModelFault(steps.system.timers().get(fired.nextSetBit(0)).location(), message), states);
  }

  private String names(int firstPoint) {
    return Obstacles.names(steps.system, firedFrom(firstPoint));
  }

  private BitSet firedFrom(int firstPoint) {
    BitSet fired = new BitSet();
    for (int number = firstPoint; number < ways.size(); number++) {
      addFired(number, fired);
    }
    return fired;
  }

  private void addFired(int number, BitSet fired) {
    for (Step step : ways.get(number)) {
      Outcome firing = step.firing();
      if (firing != null) {
        fired.or(firing.fired());
      }
    }
  }
}
