package org.sojourn.tests.engines;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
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

/** Puts questions about nets to the engines on the class path. */
final class Engines {
  static final String SIMULATION = "simulation";

  private Engines() {}

  static Model net(String body) {
    return Models.parse("net Test {\n" + body + "\n}", "test.sjn", Map.of());
  }

  static Function<Model, Query> steady(String... rewards) {
    return model -> model.steady(List.of(rewards));
  }

  static Function<Model, Query> embedded(String... rewards) {
    return model -> new Query.Steady(model.steady(List.of(rewards)).measures(), true);
  }

  static Function<Model, Query> at(String reward, String... times) {
    return model -> model.transientAt(List.of(reward), decimals(times), null, false);
  }

  static Function<Model, Query> meanTime(String goal) {
    return model -> new Query.MeanTime(model.condition(goal, "the goal"));
  }

  static List<BigDecimal> decimals(String... times) {
    return Arrays.stream(times).map(BigDecimal::new).toList();
  }

  /** Returns the names of the engines that offer to answer. */
  static List<String> offering(Model model, Query query) {
    Task task = new Task(model.system(), query, Settings.DEFAULT, new Watch(Monitor.SILENT, null));
    List<String> names = new ArrayList<>();
    for (Engine engine : ServiceLoader.load(Engine.class)) {
      if (offers(engine, task)) {
        names.add(engine.name());
      }
    }
    return names;
  }

  private static boolean offers(Engine engine, Task task) {
    try {
      return engine.supports(task) instanceof Support.Offer;
    } catch (LimitException limit) {
      return false;
    }
  }

  static Result solve(Model model, Query query, Settings settings) {
    return Solver.fromClassPath().solve(model.system(), query, settings, Monitor.SILENT);
  }

  /** Solves without the fallback to simulation, which would take long at a small error. */
  static Result solveExactly(Model model, Query query, Settings settings) {
    List<Engine> exact = new ArrayList<>();
    ServiceLoader.load(Engine.class).forEach(exact::add);
    exact.removeIf(engine -> engine.name().equals(SIMULATION));
    return new Solver(exact).solve(model.system(), query, settings, Monitor.SILENT);
  }

  /** Returns what the engine of the settings makes of the whole net, with nothing dropped. */
  static Result solveUnreduced(Model model, Query query, Settings settings) {
    Task task =
        new Task(model.system(), query, settings, new Watch(Monitor.SILENT, settings.timeout()));
    for (Engine engine : ServiceLoader.load(Engine.class)) {
      if (engine.name().equals(settings.engine())
          && engine.supports(task) instanceof Support.Offer offer) {
        return offer.solver().get();
      }
    }
    throw new LimitException(settings.engine() + " does not apply");
  }

  static Result solve(Model model, Query query, String engine, double error) {
    return solve(model, query, Settings.DEFAULT.withEngine(engine).withError(error));
  }

  /** Returns all estimates, series by series. */
  static List<Estimate> estimates(Result result) {
    return result.measures().stream().flatMap(series -> series.estimates().stream()).toList();
  }

  /** Returns how far a right value may be off. Twice a 99% interval is five standard deviations. */
  static double leeway(Result result, Estimate estimate) {
    return (result.guarantee() == Guarantee.CONFIDENCE ? 2 : 1) * estimate.error();
  }
}
