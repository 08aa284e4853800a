package org.sojourn.engine.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.system.TimedSystem;

/** Puts classes, edges and runs into rows of text. */
final class Listings {
  private final TimedSystem system;
  private final Supports supports;

  Listings(TimedSystem system, Supports supports) {
    this.system = system;
    this.supports = supports;
  }

  /** Lists the classes of a graph of zones. */
  Listing classes(ClassGraph graph) {
    List<List<String>> rows = new ArrayList<>();
    for (StateClass each : graph.classes()) {
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              system.describe(each.scene.state()),
              describe((Zone) each.domain, each.scene)));
    }
    return new Listing("classes", List.of(number("id"), text("marking"), text("zone")), rows);
  }

  Listing edges(ClassGraph graph) {
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < graph.classes().size(); from++) {
      for (ClassGraph.Edge edge : graph.edges(from)) {
        rows.add(
            List.of(
                String.valueOf(from), String.valueOf(edge.target()), edge.firing().name(system)));
      }
    }
    return new Listing("edges", List.of(number("from"), number("to"), text("fired")), rows);
  }

  /** Lists a run to a class of polyhedra. The times are found from the last firing backward. */
  Listing run(String name, StateClass end) {
    List<StateClass> path = end.path();
    BigFraction[] waits = new BigFraction[path.size()];
    BigFraction[] point = ((Polyhedron) end.domain).anyPoint();
    for (int i = path.size() - 1; i > 0; i--) {
      StateClass at = path.get(i);
      point = ((Polyhedron) at.origin()).pointBefore(at.transfer, point);
      waits[i] = point[at.transfer.due()];
    }
    List<List<String>> rows = new ArrayList<>();
    BigFraction now = BigFraction.ZERO;
    for (int i = 1; i < path.size(); i++) {
      now = now.add(waits[i]);
      StateClass at = path.get(i);
      rows.add(
          List.of(supports.text(now), at.firing.name(system), system.describe(at.scene.state())));
    }
    return new Listing(name, List.of(number("time"), text("fired"), text("marking")), rows);
  }

  /** Gives the range of each timer, and of each difference that those ranges do not settle. */
  private String describe(Zone zone, Scene scene) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 1; i <= zone.last(); i++) {
      boolean held = !scene.running().get(scene.timers()[i - 1]);
      text.add(
          range(zone.upper(0, i), name(scene, i), zone.upper(i, 0)) + (held ? " (suspended)" : ""));
    }
    for (int i = 1; i <= zone.last(); i++) {
      for (int j = i + 1; j <= zone.last(); j++) {
        if (!zone.isImplied(i, j) || !zone.isImplied(j, i)) {
          text.add(
              range(zone.upper(j, i), name(scene, i) + " - " + name(scene, j), zone.upper(i, j)));
        }
      }
    }
    return text.toString();
  }

  private String range(Domain.@Nullable End ofNegation, String term, Domain.@Nullable End upper) {
    String from = ofNegation == null ? "" : supports.text(ofNegation.ticks().negate());
    String to = upper == null ? "" : supports.text(upper.ticks());
    if (from.equals(to)) {
      return term + " = " + to;
    }
    return (ofNegation == null ? "" : from + sign(ofNegation))
        + term
        + (upper == null ? "" : sign(upper) + to);
  }

  private static String sign(Domain.End end) {
    return end.attained() ? " <= " : " < ";
  }

  private String name(Scene scene, int slot) {
    return system.timers().get(scene.timers()[slot - 1]).name();
  }

  private static Listing.Column number(String name) {
    return new Listing.Column(name, true);
  }

  private static Listing.Column text(String name) {
    return new Listing.Column(name, false);
  }
}
