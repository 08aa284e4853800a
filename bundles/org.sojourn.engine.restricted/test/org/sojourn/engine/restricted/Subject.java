package org.sojourn.engine.restricted;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;

/** A net under test. Each query returns all estimates in order. */
record Subject(Model model) {
  static Subject of(String body, Object... arguments) {
    String text = "net Test {" + body.formatted(arguments) + "}";
    return new Subject(Models.parse(text, "test.sjn", Map.of()));
  }

  List<Estimate> steady(String... rewards) {
    return solve(model.steady(List.of(rewards)), 1e-8);
  }

  List<Estimate> embedded(String... rewards) {
    return solve(new Query.Steady(model.steady(List.of(rewards)).measures(), true), 1e-8);
  }

  List<Estimate> meanTime(String goal) {
    return solve(new Query.MeanTime(model.condition(goal, "the goal")), 1e-8);
  }

  List<Estimate> course(String reward, String stop, boolean cumulative, double... times) {
    List<BigDecimal> exact = DoubleStream.of(times).mapToObj(BigDecimal::valueOf).toList();
    return solve(model.transientAt(List.of(reward), exact, stop, cumulative), 1e-7);
  }

  private List<Estimate> solve(Query query, double error) {
    return new Solver(List.of(new RestrictedEngine()))
            .solve(
                model.system(),
                query,
                Settings.DEFAULT.withEngine(RestrictedEngine.NAME).withError(error),
                Monitor.SILENT)
            .measures()
            .stream()
            .flatMap(series -> series.estimates().stream())
            .toList();
  }

  /** Allows for the rounding in the expected values. */
  static void assertEnclose(List<Estimate> estimates, double... expected) {
    assertAgree(
        DoubleStream.of(expected).mapToObj(x -> new Estimate(x, 1e-14 * Math.abs(x))).toList(),
        estimates);
  }

  static void assertAgree(List<Estimate> expected, List<Estimate> actual) {
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      double allowed = expected.get(i).error() + actual.get(i).error();
      assertEquals(expected.get(i).value(), actual.get(i).value(), allowed, "estimate " + i);
    }
  }
}
