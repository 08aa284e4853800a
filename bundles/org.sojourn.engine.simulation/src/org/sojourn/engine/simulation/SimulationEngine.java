package org.sojourn.engine.simulation;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Engine;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Rank;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Reward;
import org.sojourn.analysis.Support;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/** The engine that samples runs. It takes any system whose delays all have distributions. */
public final class SimulationEngine implements Engine {
  static final String NAME = "simulation";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int bestRank() {
    return Rank.SAMPLING;
  }

  @Override
  public boolean serves(Query query) {
    return !(query instanceof Query.Bounds || query instanceof Query.Classes);
  }

  @Override
  public Support supports(Task task) {
    Supplier<Result> solver = solver(task);
    if (solver == null) {
      return new Support.Refusal(
          List.of("it samples runs, and so cannot tell all that may happen"));
    }
    List<String> obstacles = Obstacles.intervalDelays(task.system());
    return obstacles.isEmpty()
        ? new Support.Offer(Rank.SAMPLING, "every delay has a distribution to sample", solver)
        : new Support.Refusal(obstacles);
  }

  private static @Nullable Supplier<Result> solver(Task task) {
    TimedSystem system = task.system();
    if (task.query() instanceof Query.Steady query) {
      return () -> LongRun.solve(task, query);
    }
    if (task.query() instanceof Query.Transient query) {
      List<StateFunction> rewards = query.rewards().stream().map(Reward::function).toList();
      return () -> {
        Subject subject = Subject.of(system, query.times(), false, query.stop(), rewards);
        return replicate(task, subject, new TransientRuns(query, subject.timescale()));
      };
    }
    if (task.query() instanceof Query.MeanTime query) {
      return () -> replicate(task, Subject.of(system, query.goal(), List.of()), new MeanTimeRuns());
    }
    if (task.query() instanceof Query.Path query) {
      return () -> {
        Subject subject =
            Subject.of(system, Stream.ofNullable(query.within()).toList(), true, null, List.of());
        return replicate(task, subject, new PathRuns(query, subject));
      };
    }
    return null;
  }

  private static Result replicate(Task task, Subject subject, Experiment<?> experiment) {
    try (Campaign campaign = new Campaign(task, subject)) {
      return campaign.run(experiment).orElseThrow();
    }
  }
}
