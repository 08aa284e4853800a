package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.math.zone.TickOverflowException;
import org.sojourn.math.zone.Zone;

/** Finds a shortest run to a fault, by Dijkstra's algorithm on the classes without densities. */
final class ShortestRun {
  private static final int MOST_CLASSES = 300_000;

  /** A run that ends in a class or in a fault. */
  private static final class Trail {
    private final @Nullable Trail earlier;
    private final List<Integer> latest;
    private final int length;
    private @Nullable ZoneClass end;
    private @Nullable ModelFault fault;

    Trail(@Nullable Trail earlier, List<Integer> latest) {
      this.earlier = earlier;
      this.latest = latest;
      this.length = latest.size() + (earlier == null ? 0 : earlier.length);
    }
  }

  private final ConfigurationGraph graph;
  private final PriorityQueue<Trail> queue =
      new PriorityQueue<>(Comparator.comparingInt(trail -> trail.length));

  private ShortestRun(StateSpace states) {
    graph = new ConfigurationGraph(states, Zone.UNBOUNDED, false);
  }

  /** Returns the nearest fault with its run, or the one that was met if the search is too long. */
  static ModelFault explain(StateSpace states, InstantFault met) {
    try {
      ModelFault nearest = new ShortestRun(states).search();
      return nearest != null ? nearest : met.fault();
    } catch (StateLimitException | TickOverflowException | LimitException tooFar) {
      return met.fault();
    }
  }

  private @Nullable ModelFault search() {
    try {
      follow(null, ZoneClass.initial(graph));
    } catch (InstantFault fault) {
      fail(null, fault);
    }
    Set<ZoneClass> seen = new HashSet<>();
    while (!queue.isEmpty() && seen.size() < MOST_CLASSES) {
      graph.states().poll();
      Trail trail = queue.remove();
      if (trail.fault != null) {
        return trail.fault.after(names(trail));
      }
      ZoneClass end = trail.end;
      if (end != null && end.configuration().site().suspended().isEmpty() && seen.add(end)) {
        follow(trail, end.moves(graph, fault -> fail(trail, fault)));
      }
    }
    return null;
  }

  private void follow(@Nullable Trail from, List<ZoneClass.Move> moves) {
    for (ZoneClass.Move move : moves) {
      Trail longer = new Trail(from, move.branch().run());
      longer.end = move.target();
      queue.add(longer);
    }
  }

  private void fail(@Nullable Trail from, InstantFault fault) {
    Trail longer = new Trail(from, fault.run());
    longer.fault = fault.fault();
    queue.add(longer);
  }

  private List<String> names(Trail last) {
    List<String> names = new ArrayList<>();
    for (Trail trail = last; trail != null; trail = trail.earlier) {
      for (int index = trail.latest.size() - 1; index >= 0; index--) {
        names.add(graph.states().system().timers().get(trail.latest.get(index)).name());
      }
    }
    Collections.reverse(names);
    return names;
  }
}
