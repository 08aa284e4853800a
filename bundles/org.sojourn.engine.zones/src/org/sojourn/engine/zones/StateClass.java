package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Watch;
import org.sojourn.analysis.system.TimedSystem;

/** A discrete state with a domain of remaining times, and the firings that first led to it. */
final class StateClass {
  final @Nullable StateClass parent;
  final Firing firing;
  final Transfer transfer;
  final Scene scene;
  final Domain domain;

  StateClass(
      @Nullable StateClass parent, Firing firing, Transfer transfer, Scene scene, Domain domain) {
    this.parent = parent;
    this.firing = firing;
    this.transfer = transfer;
    this.scene = scene;
    this.domain = domain;
  }

  /** Returns the classes from an initial one to this. */
  List<StateClass> path() {
    List<StateClass> path = new ArrayList<>();
    for (StateClass at = this; at != null; at = at.parent) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }

  /** Names the firings that lead here. */
  List<String> run(TimedSystem system) {
    return path().stream().skip(1).map(at -> at.firing.name(system)).toList();
  }

  /** Returns the part of the parent's domain from which this class is reached. */
  Domain origin() {
    return Objects.requireNonNull(Objects.requireNonNull(parent).domain.where(firing.orders()));
  }

  /** Returns the class that the same firing reaches with other slots. */
  StateClass with(Transfer other) {
    return new StateClass(parent, firing, other, scene, origin().after(other));
  }

  /** Follows the same path in polyhedra; returns null if no run takes it. */
  @Nullable StateClass exactly(Watch watch) {
    if (domain instanceof Polyhedron) {
      return this;
    }
    StateClass exact = null;
    for (StateClass at : path()) {
      watch.check("confirming a run", Double.NaN);
      Domain part = exact == null ? Polyhedron.ORIGIN : exact.domain.where(at.firing.orders());
      if (part == null) {
        return null;
      }
      exact = new StateClass(exact, at.firing, at.transfer, at.scene, part.after(at.transfer));
    }
    return exact;
  }
}
