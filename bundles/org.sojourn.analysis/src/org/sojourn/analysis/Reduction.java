package org.sojourn.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.analysis.system.Dependencies;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Answers a query on no more of the system than can influence it, and on independent parts apart.
 * Queries that count firings get the whole system.
 */
final class Reduction {
  private final Task task;
  private final Dependencies dependencies;
  private final Function<Task, Result> solver;

  private Reduction(Task task, Dependencies dependencies, Function<Task, Result> solver) {
    this.task = task;
    this.dependencies = dependencies;
    this.solver = solver;
  }

  static Result solve(Task task, Function<Task, Result> solver) {
    Optional<Dependencies> known = task.system().dependencies();
    return known.isPresent()
        ? new Reduction(task, known.get(), solver).solve()
        : solver.apply(task);
  }

  private Result solve() {
    Slice slice = new Slice(task.system(), dependencies);
    if (task.query() instanceof Query.MeanTime query) {
      return together(slice.reading(query.goal()));
    }
    List<Measure> measures;
    if (task.query() instanceof Query.Steady query && !query.embedded()) {
      measures = query.measures();
    } else if (task.query() instanceof Query.Transient query) {
      measures = query.rewards().stream().map(Measure::meanOf).toList();
      StateFunction stop = query.stop();
      if (stop != null) {
        // A stop in one part stops them all.
        query.rewards().forEach(reward -> slice.reading(reward.function()));
        return together(slice.reading(stop));
      }
    } else {
      return solver.apply(task);
    }
    Parts parts = new Parts(task, dependencies, measures);
    if (parts.count() > 1) {
      return new Assembly(task, parts, solver).solve();
    }
    measures.forEach(measure -> measure.averages().forEach(slice::serving));
    return together(slice);
  }

  private Result together(Slice slice) {
    TimedSystem reduced = slice.keeping(dependencies.mayStopTime()).system();
    Result result = solver.apply(new Task(reduced, task.query(), task.settings(), task.watch()));
    int dropped = task.system().timers().size() - slice.timers().cardinality();
    return dropped == 0 ? result : result.withCount("dropped", dropped);
  }
}
