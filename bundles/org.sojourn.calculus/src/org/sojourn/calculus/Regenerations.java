package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.chain.Components;
import org.sojourn.math.zone.TickOverflowException;
import org.sojourn.math.zone.Zone;

/**
 * The regenerations of a system, and proof that only boundedly many steps lie between them.
 *
 * <p>Exponential timers may fire any number of times on the way, as long as they leave the general
 * timers alone and one of those has a latest time.
 */
public final class Regenerations {
  /** Zones outnumber the states. */
  private static final int CLASSES_PER_STATE = 2;

  private record Edge(int target, Branch branch) {}

  private final ConfigurationGraph graph;
  private final List<ZoneClass> classes = new ArrayList<>();
  private final Map<ZoneClass, Integer> numbers = new HashMap<>();
  private final List<List<Edge>> edges = new ArrayList<>();
  private final BitSet regenerating = new BitSet();
  private final BitSet suspended = new BitSet();
  private final List<String> obstacles = new ArrayList<>();
  private int depth;

  Regenerations(ConfigurationGraph graph, int maxStates) {
    this.graph = graph;
    boolean complete = explore((long) CLASSES_PER_STATE * maxStates);
    TimedSystem system = graph.states().system();
    if (!suspended.isEmpty()) {
      obstacles.add(Causes.suspension(system, suspended));
    }
    BitSet endless = timersInEndlessCycles();
    if (!endless.isEmpty()) {
      obstacles.add(Causes.overlap(system, endless));
    }
    if (!complete) {
      Causes.growth(graph.states()).ifPresent(obstacles::add);
    }
    if (!complete && obstacles.isEmpty()) {
      BitSet latest = timersSinceRegeneration();
      obstacles.add(
          latest.isEmpty() ? Causes.tooManyStates(graph.states()) : Causes.overlap(system, latest));
    }
  }

  private boolean explore(long mostClasses) {
    try {
      ZoneClass.initial(graph).forEach(move -> number(move.target()));
      while (edges.size() < classes.size() && classes.size() <= mostClasses) {
        graph.states().poll();
        edges.add(edgesFrom(classes.get(edges.size())));
      }
    } catch (StateLimitException | TickOverflowException tooMany) {
      return false;
    }
    return edges.size() == classes.size();
  }

  private List<Edge> edgesFrom(ZoneClass from) {
    BitSet standing = from.configuration().site().suspended();
    suspended.or(standing);
    List<Edge> found = new ArrayList<>();
    if (standing.isEmpty()) {
      for (ZoneClass.Move move : from.moves(graph)) {
        found.add(new Edge(number(move.target()), move.branch()));
      }
    }
    return found;
  }

  private int number(ZoneClass found) {
    Integer known = numbers.putIfAbsent(found, classes.size());
    if (known != null) {
      return known;
    }
    regenerating.set(classes.size(), graph.regenerates(found.configuration()));
    classes.add(found);
    return classes.size() - 1;
  }

  private List<Edge> edgesOf(int number) {
    return number < edges.size() ? edges.get(number) : List.of();
  }

  private Components components(Predicate<Edge> counts) {
    int[][] successors = new int[classes.size()][];
    Arrays.setAll(
        successors, from -> edgesOf(from).stream().filter(counts).mapToInt(Edge::target).toArray());
    return new Components(successors);
  }

  /** Also finds the depth, since components come in an order in which edges lead back. */
  private BitSet timersInEndlessCycles() {
    Components components = components(edge -> !regenerating.get(edge.target));
    int[] depths = new int[components.count()];
    BitSet timers = new BitSet();
    for (int component = 0; component < depths.length; component++) {
      BitSet cycling = new BitSet();
      boolean endless = false;
      for (int from : components.members(component)) {
        for (Edge edge : edgesOf(from)) {
          int onward = regenerating.get(edge.target) ? -1 : components.of(edge.target);
          if (onward == component) {
            edge.branch.run().forEach(cycling::set);
            endless |= !edge.branch.quiet() || !hasLatestTime(classes.get(from));
          } else {
            int later = (edge.branch.quiet() ? 0 : 1) + (onward < 0 ? 0 : depths[onward]);
            depths[component] = Math.max(depths[component], later);
          }
        }
      }
      depth = Math.max(depth, depths[component]);
      if (endless) {
        timers.or(cycling);
      }
    }
    return timers;
  }

  private boolean hasLatestTime(ZoneClass where) {
    return where.configuration().clocks().stream()
        .anyMatch(clock -> graph.lifetime(clock) != Zone.UNBOUNDED);
  }

  /** Returns the timers that fire repeatedly on the way to the class found last. */
  private BitSet timersSinceRegeneration() {
    BitSet once = new BitSet();
    BitSet again = new BitSet();
    int at = classes.size() - 1;
    for (int from = at - 1; from >= 0 && !regenerating.get(at); from--) {
      for (Edge edge : edgesOf(from)) {
        if (edge.target == at) {
          edge.branch.run().forEach(timer -> (once.get(timer) ? again : once).set(timer));
          at = from;
          break;
        }
      }
    }
    return again;
  }

  /** Returns every reason why regeneration is not known to be bounded. */
  public List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  /**
   * Tells whether every cycle passes a class in which all general timers are fresh, so that there
   * are finitely many stochastic classes (Bucci, Piovosi, Sassoli and Vicario, 2005, Theorem 4.1).
   */
  public boolean resetInEveryCycle() {
    Components components = components(edge -> !edge.branch.resetting());
    for (int from = 0; from < edges.size(); from++) {
      for (Edge edge : edges.get(from)) {
        if (!edge.branch.resetting() && components.of(edge.target) == components.of(from)) {
          return false;
        }
      }
    }
    return obstacles.isEmpty();
  }

  /** Returns the reason why no class has a density, if a general timer can be suspended. */
  public List<String> suspensions() {
    return suspended.isEmpty() ? List.of() : obstacles.subList(0, 1);
  }

  /** Returns the most steps that change a general timer from one regeneration to the next. */
  int depth() {
    return depth;
  }

  /** Returns the number of classes. */
  public int classes() {
    return classes.size();
  }

  /** Returns all regenerations. */
  public List<Configuration> all() {
    return regenerating.stream().mapToObj(number -> classes.get(number).configuration()).toList();
  }

  /** Returns the sets of regenerations that the process never leaves and always comes back to. */
  public List<List<Configuration>> closedClasses() {
    Components components = components(edge -> true);
    List<List<Configuration>> closed = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      if (components.isClosed(component)) {
        closed.add(
            Arrays.stream(components.members(component))
                .filter(regenerating::get)
                .sorted()
                .mapToObj(number -> classes.get(number).configuration())
                .toList());
      }
    }
    return closed;
  }
}
