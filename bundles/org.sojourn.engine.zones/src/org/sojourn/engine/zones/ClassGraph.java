package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.math.chain.Components;

/**
 * The reachable state classes, breadth first. The store decides which classes merge.
 *
 * <p>Guarantee: if the graph has no {@link #obstacle}, every run of the system is a path in it. A
 * fault or endless growth is thrown only with a run to it that has been followed exactly.
 */
final class ClassGraph {
  private static final int FIRST_LOOK_FOR_GROWTH = 1024;
  private static final int LOOKS_FOR_GROWTH = 32;

  /**
   * A firing into the class with this number; nothing fires if that class supersedes the source.
   */
  record Edge(int target, Firing firing) {}

  private final Task task;
  private final Successors successors;
  private final ClassStore store;
  private final List<StateClass> classes = new ArrayList<>();
  private final Map<StateClass, Integer> numbers = new HashMap<>();
  private final List<List<Edge>> edges = new ArrayList<>();
  private final int initialCount;
  private @Nullable String obstacle;

  /** Explores up to about {@code limit} classes, in the kind of domain that has this origin. */
  ClassGraph(Task task, Successors successors, Domain origin, ClassStore store, int limit) {
    this.store = store;
    this.task = task;
    this.successors = successors;
    successors.initial(origin).forEach(this::number);
    initialCount = classes.size();
    long nextLook = Math.min(FIRST_LOOK_FOR_GROWTH, limit);
    while (edges.size() < classes.size() && obstacle == null) {
      task.watch().check("finding state classes", Double.NaN);
      expand(classes.get(edges.size()));
      if (classes.size() > nextLook) {
        lookForGrowth(limit);
        nextLook = Math.min(2 * nextLook, limit);
      }
      if (classes.size() > limit) {
        obstacle = tooMany(limit);
      }
    }
    if (obstacle == null) {
      lookForTimelessLoop();
    }
  }

  List<StateClass> classes() {
    return classes;
  }

  /** Returns how many of the first classes are initial ones. */
  int initialCount() {
    return initialCount;
  }

  /** Returns the edges from a class; none if it was not explored. */
  List<Edge> edges(int from) {
    return from < edges.size() ? edges.get(from) : List.of();
  }

  /** Says why the graph is not complete, or returns null. */
  @Nullable String obstacle() {
    return obstacle;
  }

  /** Returns the counts that describe the graph. */
  Map<String, Long> statistics() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("classes", (long) classes.size());
    counts.put("edges", edges.stream().mapToLong(List::size).sum());
    counts.put("markings", classes.stream().map(each -> each.scene.state()).distinct().count());
    counts.put("deadlocks", classes.stream().filter(each -> each.scene.isDeadlock()).count());
    return counts;
  }

  private int number(StateClass found) {
    StateClass known = store.covering(found);
    if (known != null) {
      return Objects.requireNonNull(numbers.get(known));
    }
    store.add(found);
    numbers.put(found, classes.size());
    classes.add(found);
    return classes.size() - 1;
  }

  /** Tells whether a later class covers this one, so that it adds no timings. */
  boolean isSuperseded(StateClass known) {
    return store.replacementOf(known) != null;
  }

  private void expand(StateClass from) {
    StateClass wider = store.replacementOf(from);
    if (wider != null) {
      edges.add(
          List.of(
              new Edge(
                  Objects.requireNonNull(numbers.get(wider)), Firing.into(from.scene.state()))));
      return;
    }
    List<Edge> found = new ArrayList<>();
    try {
      for (StateClass next : successors.of(from)) {
        Edge edge = new Edge(number(next), next.firing);
        if (found.stream().noneMatch(other -> isSame(edge, other))) {
          found.add(edge);
        }
      }
    } catch (ModelFault fault) {
      if (successors.areExact()) {
        throw fault;
      }
      StateClass exact = from.exactly(task.watch());
      if (exact != null) {
        // This throws the fault again if a run can meet it.
        successors.of(exact);
      }
      obstacle = doubt(fault);
    }
    edges.add(found);
  }

  private static boolean isSame(Edge one, Edge other) {
    return one.target() == other.target()
        && one.firing().outcome().fired().equals(other.firing().outcome().fired());
  }

  private static String doubt(ModelFault fault) {
    return "the zones around suspended timers hold a fault that may be out of reach: "
        + fault.getMessage();
  }

  private void lookForGrowth(int limit) {
    Growth growth = new Growth(task.system(), limit);
    int stride = Math.max(1, (classes.size() - edges.size()) / LOOKS_FOR_GROWTH);
    for (int i = classes.size() - 1; i >= edges.size(); i -= stride) {
      Optional<String> refusal = growth.refusal(classes.get(i));
      if (refusal.isPresent() && !successors.areExact()) {
        refusal =
            Optional.ofNullable(classes.get(i).exactly(task.watch())).flatMap(growth::refusal);
      }
      if (refusal.isPresent()) {
        throw new LimitException(refusal.get());
      }
    }
  }

  private String tooMany(int limit) {
    List<String> variables = task.system().variables();
    State first = classes.get(0).scene.state();
    String fullest = "";
    long most = 1;
    for (int variable = 0; variable < variables.size(); variable++) {
      for (StateClass each : classes) {
        int value = each.scene.state().get(variable);
        if ((long) value - first.get(variable) > most) {
          most = (long) value - first.get(variable);
          fullest = ", and '" + variables.get(variable) + "' reaches " + value;
        }
      }
    }
    return "there are more than %s classes%s; try a larger --max-states".formatted(limit, fullest);
  }

  private void lookForTimelessLoop() {
    Components components =
        new Components(
            edges.stream()
                .map(all -> all.stream().mapToInt(Edge::target).toArray())
                .toArray(int[][]::new));
    BitSet seen = new BitSet();
    for (int i = 0; i < classes.size(); i++) {
      int component = components.of(i);
      if (!seen.get(component) && components.isClosed(component)) {
        seen.set(component);
        int[] members = components.members(component);
        if (Arrays.stream(members).noneMatch(member -> letsTimePass(classes.get(member)))) {
          ModelFault fault = timelessLoop(classes.get(i), members);
          if (successors.areExact() || classes.get(i).exactly(task.watch()) != null) {
            throw fault;
          }
          obstacle = doubt(fault);
        }
      }
    }
  }

  private static boolean letsTimePass(StateClass at) {
    List<Order> positive =
        at.scene.running().stream()
            .mapToObj(timer -> new Order(0, at.scene.slot(timer), true))
            .toList();
    return at.domain.where(positive) != null;
  }

  private ModelFault timelessLoop(StateClass entry, int[] members) {
    TimedSystem system = task.system();
    BitSet fired = new BitSet();
    for (int member : members) {
      edges(member).forEach(edge -> fired.or(edge.firing().outcome().fired()));
    }
    String message =
        "%s would fire for ever from %s on, and time would stand still"
            .formatted(Obstacles.names(system, fired), system.describe(entry.scene.state()));
    return new ModelFault(system.timers().get(fired.nextSetBit(0)).location(), message)
        .after(entry.run(system));
  }
}
