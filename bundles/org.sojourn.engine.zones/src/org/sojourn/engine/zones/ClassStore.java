package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;

/** The classes found so far, to be searched for one that covers a new class. */
final class ClassStore {
  private record Key(State state, Object family) {}

  private final boolean watched;
  private final Map<Key, List<StateClass>> families = new HashMap<>();

  ClassStore(boolean watched) {
    this.watched = watched;
  }

  /** Returns the list of stored classes that can be compared with this one; it may be changed. */
  List<StateClass> relatives(StateClass of) {
    return families.computeIfAbsent(
        new Key(of.scene.state(), of.domain.family(watched)), key -> new ArrayList<>(1));
  }

  /** Returns a stored class that holds all of this one, if there is one. */
  @Nullable StateClass covering(StateClass inner) {
    for (StateClass known : relatives(inner)) {
      if (known.domain.covers(inner.domain)) {
        return known;
      }
    }
    return null;
  }
}
