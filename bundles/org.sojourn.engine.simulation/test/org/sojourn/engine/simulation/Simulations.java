package org.sojourn.engine.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;

/** Runs the engine on nets given as text. */
final class Simulations {
  /** Widens a 99% interval to four standard errors, so that no seed is special. */
  private static final double SLACK = 1.5;

  private Simulations() {}

  static Model net(String body) {
    return Models.parse("net N {\n" + body + "\n}", "n.sjn", Map.of());
  }

  static Settings settings(double error, long seed) {
    return new Settings("simulation", error, null, null, seed, 2);
  }

  static Result solve(TimedSystem system, Query query, Settings settings) {
    return new Solver(List.of(new SimulationEngine()))
        .solve(system, query, settings, Monitor.SILENT);
  }

  static Result solve(Model model, Query query, double error) {
    Result result = solve(model.system(), query, settings(error, 1));
    assertTrue(result.worstError() <= error);
    return result;
  }

  static Result steady(String body, double error, String... rewards) {
    Model model = net(body);
    return solve(model, model.steady(List.of(rewards)), error);
  }

  static Query.Transient at(Model model, String reward, String... times) {
    return model.transientAt(List.of(reward), decimals(times), null, false);
  }

  static List<BigDecimal> decimals(String... times) {
    return Stream.of(times).map(BigDecimal::new).toList();
  }

  static Estimate first(Result result) {
    return result.measures().get(0).estimates().get(0);
  }

  static String refusal(Runnable analysis) {
    return String.valueOf(assertThrows(LimitException.class, analysis::run).getMessage());
  }

  /** Compares all numbers of the result, series by series. */
  static void assertHolds(Result result, double... truths) {
    List<Estimate> all =
        result.measures().stream().flatMap(series -> series.estimates().stream()).toList();
    assertEquals(truths.length, all.size());
    for (int i = 0; i < truths.length; i++) {
      assertEquals(truths[i], all.get(i).value(), SLACK * all.get(i).error(), "number " + i);
    }
  }

  static void assertSays(String message, String part) {
    assertTrue(message.contains(part), message);
  }
}
