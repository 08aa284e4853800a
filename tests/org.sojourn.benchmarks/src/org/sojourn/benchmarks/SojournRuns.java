package org.sojourn.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;

/** Solves a file of {@code tests/models} as the command line does. */
record SojournRuns(String file, String engine, double error) {
  Run steady(String... measures) {
    return solve(model -> model.steady(List.of(measures)));
  }

  Run transientOver(Grid grid, String reward) {
    return solve(model -> model.transientAt(List.of(reward), grid.times(), null, false));
  }

  static Model load(String file, Map<String, String> constants) {
    return Models.load(Path.of("tests", "models", file), file, constants);
  }

  private Run solve(Function<Model, Query> question) {
    Model model = load(file, Map.of());
    Query query = question.apply(model);
    Settings settings = Settings.DEFAULT.withEngine(engine).withError(error);
    Solver solver = Solver.fromClassPath();

    long began = System.nanoTime();
    Result result = solver.solve(model.system(), query, settings, Monitor.SILENT);
    double seconds = (System.nanoTime() - began) / 1e9;

    List<Estimate> estimates =
        result.measures().stream().flatMap(series -> series.estimates().stream()).toList();
    return new Run(
        seconds,
        estimates.stream().mapToDouble(Estimate::value).toArray(),
        estimates.stream().mapToDouble(Estimate::error).toArray());
  }
}
