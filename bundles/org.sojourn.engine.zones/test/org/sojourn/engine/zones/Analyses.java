package org.sojourn.engine.zones;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.analysis.system.Timer;
import org.sojourn.compiler.Models;

/** Runs the engine on nets given as text. */
final class Analyses {
  private Analyses() {}

  static TimedSystem net(String body) {
    return Models.parse("net N {" + body + "}", "net.sjn", Map.of()).system();
  }

  static Result solve(TimedSystem system, Query query, int limit) {
    Settings settings = new Settings("zones", 1e-6, null, limit, 1, 0);
    return new Solver(List.of(new ZonesEngine())).solve(system, query, settings, Monitor.SILENT);
  }

  static Result classes(String body) {
    return solve(net(body), new Query.Classes(false), 100_000);
  }

  static Query between(TimedSystem system, String from, String to) {
    List<String> names = system.timers().stream().map(Timer::name).toList();
    return new Query.Bounds(names.indexOf(from), names.indexOf(to));
  }

  static Result bounds(String body, String from, String to) {
    TimedSystem system = net(body);
    return solve(system, between(system, from, to), 100_000);
  }

  static List<Double> values(Result result) {
    return result.measures().stream().map(series -> series.estimates().get(0).value()).toList();
  }

  static List<String> column(Result result, int listing, int column) {
    return result.details().listings().get(listing).rows().stream()
        .map(row -> row.get(column))
        .toList();
  }

  static void assertMentions(Object message, String part) {
    assertTrue(message.toString().contains(part), message.toString());
  }
}
