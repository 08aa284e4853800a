package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.Watch;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.chain.Components;

/**
 * The test for bounded regeneration: every cycle of classes passes a regeneration.
 *
 * <p>Bucci, Piovosi, Sassoli and Vicario (2005) ask for a class whose timers are all newly enabled.
 * Here it is enough that each timer is exponential or has run for a fixed time. To know that, the
 * timers are followed in groups whose starts lie a fixed time apart.
 */
final class Regeneration {
  /** The group that is a fixed time away from the last firing. */
  private static final int NOW = 0;

  /** A class, and the group of each of its timers. */
  private record Visit(int stateClass, List<Integer> groups) {
    boolean regenerates() {
      return groups.stream().allMatch(group -> group == NOW);
    }
  }

  private final TimedSystem system;
  private final Supports supports;
  private final ClassGraph graph;
  private final List<Visit> visits = new ArrayList<>();
  private final Map<Visit, Integer> numbers = new HashMap<>();

  private Regeneration(TimedSystem system, Supports supports, ClassGraph graph) {
    this.system = system;
    this.supports = supports;
    this.graph = graph;
  }

  static boolean isBounded(Task task, Supports supports, ClassGraph graph) {
    return new Regeneration(task.system(), supports, graph).isBounded(task.watch());
  }

  private boolean isBounded(Watch watch) {
    for (int first = 0; first < graph.initialCount(); first++) {
      number(new Visit(first, Collections.nCopies(scene(first).timers().length, NOW)));
    }
    List<int[]> successors = new ArrayList<>();
    while (successors.size() < visits.size()) {
      watch.check("looking for regenerations", Double.NaN);
      int index = successors.size();
      Visit visit = visits.get(index);
      int[] next =
          graph.edges(visit.stateClass()).stream()
              .mapToInt(edge -> number(follow(visit, edge)))
              .toArray();
      if (!visit.regenerates() && Arrays.stream(next).anyMatch(target -> target == index)) {
        return false;
      }
      successors.add(visit.regenerates() ? new int[0] : next);
    }
    return new Components(successors.toArray(int[][]::new)).count() == visits.size();
  }

  private int number(Visit visit) {
    Integer known = numbers.putIfAbsent(visit, visits.size());
    if (known != null) {
      return known;
    }
    visits.add(visit);
    return visits.size() - 1;
  }

  private Visit follow(Visit visit, ClassGraph.Edge edge) {
    Scene before = scene(visit.stateClass());
    Outcome outcome = edge.firing().outcome();
    Map<Integer, Integer> renamed = new HashMap<>();
    outcome.fired().stream()
        .filter(supports::isDiscrete)
        .forEach(timer -> renamed.put(visit.groups().get(before.slot(timer) - 1), NOW));
    List<Integer> groups = new ArrayList<>();
    for (int timer : scene(edge.target()).timers()) {
      int unused = groups.size() + 1;
      if (!outcome.kept().get(timer) || Scene.isMemoryless(system, timer)) {
        groups.add(NOW);
      } else {
        int group = visit.groups().get(before.slot(timer) - 1);
        if (before.running().get(timer)) {
          groups.add(renamed.computeIfAbsent(group, old -> unused));
        } else {
          // A suspended timer keeps its age, whether that is fixed or not.
          groups.add(group == NOW ? NOW : unused);
        }
      }
    }
    return new Visit(edge.target(), groups);
  }

  private Scene scene(int stateClass) {
    return graph.classes().get(stateClass).scene;
  }
}
