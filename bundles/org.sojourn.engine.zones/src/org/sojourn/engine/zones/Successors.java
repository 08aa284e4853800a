package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Makes the classes that follow a class. A support with gaps gives one successor for each of its
 * stretches, so that no delay in a gap is ever taken.
 */
final class Successors {
  private final TimedSystem system;
  private final Supports supports;
  private final Map<State, Scene> scenes = new HashMap<>();
  private boolean exact = true;

  Successors(TimedSystem system, Supports supports) {
    this.system = system;
    this.supports = supports;
  }

  /** Tells whether every class made so far holds only timings that its path can reach. */
  boolean areExact() {
    return exact;
  }

  /** Returns the initial classes, in the kind of domain that has this origin. */
  List<StateClass> initial(Domain origin) {
    List<StateClass> classes = new ArrayList<>();
    for (TimedSystem.Start start : system.starts()) {
      if (start.probability() > 0) {
        follow(null, Firing.into(start.state()), origin, classes);
      }
    }
    return classes;
  }

  /** Returns the successors, which keep the watch if there is one. A fault comes with its run. */
  List<StateClass> of(StateClass from) {
    List<Firing> firings;
    try {
      firings = Firings.from(system, from.scene, from.domain);
    } catch (ModelFault fault) {
      throw fault.after(from.run(system));
    }
    List<StateClass> classes = new ArrayList<>();
    for (Firing firing : firings) {
      follow(from, firing, Objects.requireNonNull(from.domain.where(firing.orders())), classes);
    }
    return classes;
  }

  private void follow(
      @Nullable StateClass from, Firing firing, Domain part, List<StateClass> classes) {
    Scene scene = sceneAfter(from, firing);
    int due = from == null ? 0 : from.scene.slot(firing.outcome().fired().nextSetBit(0));
    List<List<Transfer.Source>> options = new ArrayList<>();
    for (int timer : scene.timers()) {
      if (from != null
          && firing.outcome().kept().get(timer)
          && !Scene.isMemoryless(system, timer)) {
        options.add(
            List.of(new Transfer.Kept(from.scene.slot(timer), from.scene.running().get(timer))));
      } else {
        options.add(supports.of(timer).stream().<Transfer.Source>map(Transfer.Fresh::new).toList());
      }
    }
    if (from != null && part.last() > from.scene.timers().length) {
      options.add(List.of(new Transfer.Kept(part.last(), true)));
    }
    for (List<Transfer.Source> slots : combinations(options)) {
      Transfer transfer = new Transfer(due, slots);
      exact &= part.isExactAfter(transfer);
      classes.add(new StateClass(from, firing, transfer, scene, part.after(transfer)));
    }
  }

  private Scene sceneAfter(@Nullable StateClass from, Firing firing) {
    try {
      return scenes.computeIfAbsent(firing.outcome().next(), state -> Scene.of(system, state));
    } catch (ModelFault fault) {
      throw fault.after(
          from == null
              ? List.of()
              : Stream.concat(from.run(system).stream(), Stream.of(firing.name(system))).toList());
    }
  }

  private static <T> List<List<T>> combinations(List<List<T>> options) {
    List<List<T>> all = new ArrayList<>();
    all.add(new ArrayList<>(options.stream().map(each -> each.get(0)).toList()));
    for (int index = 0; index < options.size(); index++) {
      int known = all.size();
      for (T option : options.get(index).subList(1, options.get(index).size())) {
        for (int i = 0; i < known; i++) {
          List<T> varied = new ArrayList<>(all.get(i));
          varied.set(index, option);
          all.add(varied);
        }
      }
    }
    return all;
  }
}
