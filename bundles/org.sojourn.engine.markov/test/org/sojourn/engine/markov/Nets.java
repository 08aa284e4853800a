package org.sojourn.engine.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.Watch;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;

/** Nets for the tests, and short ways to solve them. */
final class Nets {
  static final Solver SOLVER = new Solver(List.of(new MarkovEngine()));
  static final Settings TIGHT = Settings.DEFAULT.withError(1e-9);

  private Nets() {}

  static Model net(String body) {
    return Models.parse("net Test {" + body + "}", "test.sjn", Map.of());
  }

  /** Returns a queue with one server of rate 1, and further clauses for its arrivals. */
  static Model queue(double load, String clauses) {
    return net(
        """
        place Jobs
        transition arrive: -> Jobs { delay exponential(%s) %s }
        transition serve: Jobs -> { delay exponential(1) }
        """
            .formatted(load, clauses));
  }

  /** Returns a closed ring of stations with one server each, at rates 1, 2, 3 and so on. */
  static Model ring(int stations, int jobs) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < stations; i++) {
      text.append(
          "place S%s = %s transition t%s: S%s -> S%s { delay exponential(%s) }\n"
              .formatted(i, i == 0 ? jobs : 0, i, i, (i + 1) % stations, i + 1));
    }
    return net(text.toString());
  }

  /** Hands the whole net to the engine, where a solver would split it into easier parts. */
  static Result solve(Model model, Query query, Settings settings) {
    Task task = new Task(model.system(), query, settings, new Watch(Monitor.SILENT, null));
    Support support = new MarkovEngine().supports(task);
    if (support instanceof Support.Refusal refusal) {
      throw new LimitException(String.join("; ", refusal.reasons()));
    }
    return ((Support.Offer) support).solver().get();
  }

  static Result steady(Model model, String... rewards) {
    return solve(model, model.steady(List.of(rewards)), TIGHT);
  }

  static Result meanTime(Model model, String goal) {
    return solve(model, new Query.MeanTime(model.condition(goal, "the goal")), TIGHT);
  }

  static List<BigDecimal> times(double... times) {
    return Arrays.stream(times).mapToObj(BigDecimal::valueOf).toList();
  }

  /** Checks all estimates in order, allowing for the rounding in the expected values. */
  static void assertEncloses(Result result, double... expected) {
    List<Estimate> all =
        result.measures().stream().flatMap(series -> series.estimates().stream()).toList();
    assertEquals(expected.length, all.size());
    for (int i = 0; i < expected.length; i++) {
      double allowed = all.get(i).error() + 1e-14 * Math.abs(expected[i]);
      assertEquals(expected[i], all.get(i).value(), allowed, "estimate " + i);
    }
  }

  static void assertSays(RuntimeException thrown, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(thrown.getMessage().contains(phrase), thrown.getMessage());
    }
  }
}
