package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The classes found so far, to be searched for one that can stand for a new class. */
final class ClassStore {
  private final Function<StateClass, Object> key;
  private final Map<Object, List<StateClass>> families = new HashMap<>();
  private final Map<StateClass, StateClass> superseded = new HashMap<>();

  private ClassStore(Function<StateClass, Object> key) {
    this.key = key;
  }

  /** Merges only equal zones, which gives the state class graph. */
  static ClassStore byEquality() {
    return new ClassStore(each -> List.of(each.scene.state(), each.domain));
  }

  /** Merges a class into any that covers it, which keeps all timings in far fewer classes. */
  static ClassStore byInclusion() {
    return new ClassStore(each -> each.scene.state());
  }

  /** Returns a stored class that holds all of this one, if there is one. */
  @Nullable StateClass covering(StateClass inner) {
    for (StateClass known : families.getOrDefault(key.apply(inner), List.of())) {
      if (known.domain.covers(inner.domain)) {
        return known;
      }
    }
    return null;
  }

  /** Stores a class that none covers, and tells whether it has replaced any that it covers. */
  boolean add(StateClass found) {
    List<StateClass> family = families.computeIfAbsent(key.apply(found), any -> new ArrayList<>(1));
    int before = family.size();
    for (int i = before - 1; i >= 0; i--) {
      if (found.domain.covers(family.get(i).domain)) {
        superseded.put(family.remove(i), found);
      }
    }
    family.add(found);
    return family.size() <= before;
  }

  /** Returns the class that has taken the place of this one, if any has. */
  @Nullable StateClass replacementOf(StateClass known) {
    return superseded.get(known);
  }
}
