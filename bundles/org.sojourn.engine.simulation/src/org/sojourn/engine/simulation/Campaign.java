package org.sojourn.engine.simulation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.TimedSystem;

/**
 * Feeds an experiment from all threads until its answer is accurate enough.
 *
 * <p>Guarantee: each block has its own stream of chance, and blocks are taken in and judged in
 * their order, so the result does not depend on the number of threads.
 */
final class Campaign implements AutoCloseable {
  private static final double PATIENCE_SECONDS = 2 * 3600;
  private static final double SECONDS_BEFORE_FORECAST = 5;
  private static final int POLL_MILLIS = 50;
  private static final int LARGEST_CACHE = 1 << 21;

  private record Block<B>(B content, long firings) {}

  private final Task task;
  private final Subject subject;
  private final SplittableRandom seeds;
  private final ExecutorService threads;
  private final Queue<Walker> idle = new ConcurrentLinkedQueue<>();
  private final double began;
  private long firings;
  private double progress = Double.NaN;

  Campaign(Task task, Subject subject) {
    this.task = task;
    this.subject = subject;
    seeds = new SplittableRandom(task.settings().seed());
    began = task.watch().seconds();
    threads =
        Executors.newFixedThreadPool(
            task.settings().parallelism(),
            work -> {
              Thread thread = new Thread(work, "simulation");
              thread.setDaemon(true);
              return thread;
            });
  }

  double error() {
    return task.settings().errorFor(Guarantee.CONFIDENCE);
  }

  /** Returns the share of the time worth waiting that has been used. */
  double patienceUsed() {
    return (task.watch().seconds() - began) / patience();
  }

  /** Returns a walker whose cache takes a modest share of the heap. */
  Walker newWalker() {
    TimedSystem system = subject.system();
    long entryBytes =
        300
            + 4L * (system.variables().size() + system.timers().size())
            + 8L * subject.functions().size();
    long fit = Runtime.getRuntime().maxMemory() / 4 / task.settings().parallelism() / entryBytes;
    return new Walker(subject, (int) Math.min(fit, task.settings().maxStatesOr(LARGEST_CACHE)));
  }

  /** Returns the answer, or nothing if the experiment finds its own runs unfit. */
  Optional<Result> run(Experiment<?> experiment) {
    double start = task.watch().seconds();
    boolean fit = feed(experiment, () -> isAccurate(experiment, task.watch().seconds() - start));
    return fit ? Optional.of(result(experiment)) : Optional.empty();
  }

  /** Makes about so many runs, and tells whether the experiment finds them fit. */
  boolean tryOut(Experiment<?> experiment, int runs) {
    return feed(experiment, () -> experiment.runs() >= runs);
  }

  private boolean isAccurate(Experiment<?> experiment, double seconds) {
    if (experiment.runs() < Confidence.FEWEST_RUNS) {
      return false;
    }
    double worst = result(experiment).worstError();
    if (worst <= error() && experiment.isComplete()) {
      return true;
    }
    progress = Math.min(1, Math.pow(error() / worst, 2));
    checkForecast(experiment, seconds);
    return false;
  }

  private <B> boolean feed(Experiment<B> experiment, BooleanSupplier done) {
    SplittableRandom streams = seeds.split();
    Queue<Future<Block<B>>> pending = new ArrayDeque<>();
    long index = 0;
    try {
      while (!done.getAsBoolean()) {
        while (pending.size() < 2 * task.settings().parallelism()) {
          pending.add(submit(experiment, index++, streams.split()));
        }
        Block<B> block = await(pending.element(), experiment);
        pending.remove();
        firings += block.firings();
        if (!experiment.add(block.content())) {
          return false;
        }
      }
      return true;
    } finally {
      pending.forEach(future -> future.cancel(true));
    }
  }

  private <B> Future<Block<B>> submit(
      Experiment<B> experiment, long index, SplittableRandom stream) {
    return threads.submit(
        () -> {
          Walker walker = Objects.requireNonNullElseGet(idle.poll(), this::newWalker);
          // A copy made on this thread shares no cache line with the streams of the others.
          walker.reseed(stream.split());
          B content = experiment.block(walker, index);
          Block<B> block = new Block<>(content, walker.firings());
          idle.add(walker);
          return block;
        });
  }

  private <B> Block<B> await(Future<Block<B>> future, Experiment<B> experiment) {
    double start = task.watch().seconds();
    while (task.watch().proceed("simulating", progress)) {
      try {
        return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (task.watch().seconds() - start > patience() / 200) {
          throw shortfall("a single run takes so long that an answer would take hours", experiment);
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException failure) {
        throw unwrap(failure);
      }
    }
    throw shortfall(task.watch().timeoutMessage(), experiment);
  }

  private RuntimeException unwrap(ExecutionException failure) {
    Throwable cause = failure.getCause();
    if (cause instanceof ModelFault fault) {
      close();
      return FaultSearch.explain(subject, fault);
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException known ? known : new IllegalStateException(failure);
  }

  private void checkForecast(Experiment<?> experiment, double seconds) {
    if (seconds > SECONDS_BEFORE_FORECAST) {
      // Code that is still being compiled makes the first seconds look slow.
      double effort = patience() / seconds * (1 + SECONDS_BEFORE_FORECAST / seconds);
      for (Series series : experiment.answer(Math.max(2, effort))) {
        if (series.estimates().stream().anyMatch(estimate -> estimate.scaledError() > error())) {
          throw shortfall(
              "an error of %s in '%s' would take hours; try a larger --error"
                  .formatted(error(), series.name()),
              experiment);
        }
      }
    }
  }

  private double patience() {
    Duration timeout = task.settings().timeout();
    return Math.max(PATIENCE_SECONDS, timeout == null ? 0 : (double) timeout.toSeconds());
  }

  private LimitException shortfall(String message, Experiment<?> experiment) {
    Result partial = experiment.runs() >= Confidence.FEWEST_RUNS ? result(experiment) : null;
    boolean finite = partial != null && Double.isFinite(partial.worstError());
    return new LimitException(message, finite ? partial : null);
  }

  private Result result(Experiment<?> experiment) {
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("runs", experiment.runs());
    statistics.put("firings", firings);
    return new Result(
        SimulationEngine.NAME,
        "",
        Guarantee.CONFIDENCE,
        0,
        experiment.times(),
        experiment.answer(1),
        statistics,
        experiment.warnings());
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
