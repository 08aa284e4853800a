package org.sojourn.calculus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.math.chain.Components;
import org.sojourn.math.zone.TickOverflowException;
import org.sojourn.math.zone.Zone;

/**
 * A quick look at where a system can go, before any density is computed.
 *
 * <p>Guarantee: if it is complete, it has seen every site that can be reached, and perhaps more.
 */
public final class Outlook {
  static final int MOST_SITES = 20_000;

  private static final int MOST_CLASSES = 60_000;
  private static final int ZONES_BEFORE_WIDENING = 6;

  private static final class Node {
    private final int index;
    private final List<Zone> zones = new ArrayList<>();
    private final Set<Integer> successors = new HashSet<>();

    Node(int index) {
      this.index = index;
    }
  }

  private final ConfigurationGraph graph;
  private final Map<Configuration, Node> nodes = new LinkedHashMap<>();
  private final Deque<ZoneClass> pending = new ArrayDeque<>();
  private final BitSet suspended = new BitSet();
  private final boolean complete;

  Outlook(StateSpace states) {
    graph = new ConfigurationGraph(states, Zone.UNBOUNDED, true);
    complete = explore();
  }

  private boolean explore() {
    try {
      ZoneClass.initial(graph).forEach(move -> reach(move.target()));
      for (int classes = 0; !pending.isEmpty() && classes < MOST_CLASSES; classes++) {
        graph.states().poll();
        expand(pending.remove());
      }
      return pending.isEmpty();
    } catch (StateLimitException | TickOverflowException tooMany) {
      return false;
    }
  }

  private void expand(ZoneClass from) {
    Node node = nodeOf(from.configuration());
    BitSet standing = from.configuration().site().suspended();
    suspended.or(standing);
    if (standing.isEmpty() && node.zones.contains(from.zone())) {
      // A fault may lie on a run that only this coarse graph allows. The analysis meets real ones.
      for (ZoneClass.Move move : from.moves(graph, fault -> {})) {
        node.successors.add(reach(move.target()).index);
      }
    }
  }

  private Node nodeOf(Configuration configuration) {
    return nodes.computeIfAbsent(configuration, key -> new Node(nodes.size()));
  }

  private Node reach(ZoneClass target) {
    Node node = nodeOf(target.configuration());
    for (Zone known : node.zones) {
      if (known.includes(target.zone())) {
        return node;
      }
    }
    Zone zone = target.zone();
    node.zones.removeIf(zone::includes);
    if (node.zones.size() >= ZONES_BEFORE_WIDENING) {
      for (Zone known : node.zones) {
        zone = zone.widenedTo(known);
      }
      node.zones.clear();
    }
    node.zones.add(zone);
    pending.add(new ZoneClass(target.configuration(), zone));
    return node;
  }

  /** Returns what stands in the way of the calculus. */
  public List<String> obstacles() {
    return suspended.isEmpty()
        ? List.of()
        : List.of(Causes.suspension(graph.states().system(), suspended));
  }

  /** Tells whether the states are few enough to list, and some regeneration can come again. */
  public boolean regeneratesAgain() {
    int[][] successors = new int[nodes.size()][];
    for (Node node : nodes.values()) {
      successors[node.index] = node.successors.stream().mapToInt(Integer::intValue).toArray();
    }
    Components components = new Components(successors);
    for (Map.Entry<Configuration, Node> entry : nodes.entrySet()) {
      int own = components.of(entry.getValue().index);
      if (graph.regenerates(entry.getKey())
          && entry.getValue().successors.stream().anyMatch(next -> components.of(next) == own)) {
        return complete;
      }
    }
    return false;
  }

  /** Returns a bound on the absolute value of a function, or infinity if none is known. */
  double bound(StateFunction function) {
    return complete ? graph.states().greatest(function) : function.magnitudeBound();
  }
}
