package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sojourn.math.zone.Zone;

/** A state class without its density: where the time points of a configuration can lie. */
record ZoneClass(Configuration configuration, Zone zone) {
  /** A step that has a positive probability. */
  record Move(Branch branch, ZoneClass target) {}

  static List<Move> initial(ConfigurationGraph graph) {
    List<Move> moves = new ArrayList<>();
    for (Branch branch : graph.initial()) {
      moves.add(new Move(branch, new ZoneClass(branch.target(), Zone.POINT)));
    }
    return moves;
  }

  List<Move> moves(ConfigurationGraph graph) {
    return moves(
        graph,
        fault -> {
          throw fault;
        });
  }

  /** Returns the steps; a firing that meets a fault is handed to {@code onFault} and left out. */
  List<Move> moves(ConfigurationGraph graph, Consumer<InstantFault> onFault) {
    List<Move> moves = new ArrayList<>();
    List<Race> races;
    try {
      races = graph.races(configuration);
    } catch (InstantFault fault) {
      onFault.accept(fault);
      return moves;
    }
    for (Race race : races) {
      Passage passage = race.passage();
      Zone passing = passage.restrict(passage.free() ? zone.withPointAfter(0) : zone);
      if (passing == null) {
        continue;
      }
      Zone atInstant = passing.project(passage.after().projection());
      for (Firing firing : race.firings()) {
        try {
          addMoves(moves, firing, whereDue(graph, firing, atInstant));
        } catch (InstantFault fault) {
          onFault.accept(fault);
        }
      }
    }
    return moves;
  }

  private static void addMoves(List<Move> moves, Firing firing, List<Zone> zones) {
    for (Zone due : zones) {
      for (Branch branch : firing.branches()) {
        moves.add(
            new Move(branch, new ZoneClass(branch.target(), due.project(branch.projection()))));
      }
    }
  }

  private static List<Zone> whereDue(ConfigurationGraph graph, Firing firing, Zone zone) {
    Clock clock = firing.expiring();
    if (clock == null || graph.ignoresAgeOf(clock)) {
      return List.of(zone);
    }
    List<Zone> zones = new ArrayList<>();
    List<Law.Span> spans = graph.states().law(clock.timer()).spans();
    for (int last = 0; last < spans.size(); last++) {
      long lower = spans.get(last).lower();
      while (last + 1 < spans.size() && spans.get(last + 1).lower() == spans.get(last).upper()) {
        last++;
      }
      Zone due = zone.between(0, clock.point(), -clock.offset(), lower, spans.get(last).upper());
      if (due != null) {
        zones.add(due);
      }
    }
    return zones;
  }
}
