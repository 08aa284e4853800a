package org.sojourn.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.TimedSystem;

/** Answers queries with the engine that the user names, or with the best one that succeeds. */
public final class Solver {
  private final List<Engine> engines;

  /** Chooses among these engines. */
  public Solver(Collection<? extends Engine> engines) {
    List<Engine> sorted = new ArrayList<>(engines);
    sorted.sort(Comparator.comparingInt(Engine::bestRank).thenComparing(Engine::name));
    this.engines = List.copyOf(sorted);
  }

  /** Returns a solver with the engines on the class path, for use outside OSGi. */
  public static Solver fromClassPath() {
    List<Engine> found = new ArrayList<>();
    ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).forEach(found::add);
    return new Solver(found);
  }

  /** Returns what {@link Settings#engine()} may be, with {@code auto} first. */
  public List<String> engineNames() {
    List<String> names = new ArrayList<>(List.of(Settings.AUTO));
    engines.forEach(engine -> names.add(engine.name()));
    return names;
  }

  /**
   * Returns an answer at the accuracy asked.
   *
   * @throws IllegalArgumentException if no engine has the name in the settings
   * @throws LimitException if there is no such answer
   * @throws org.sojourn.analysis.system.ModelFault if the model is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Result solve(TimedSystem system, Query query, Settings settings, Monitor monitor) {
    if (!engineNames().contains(settings.engine())) {
      throw new IllegalArgumentException(
          "there is no engine '%s'; choose among %s"
              .formatted(settings.engine(), String.join(", ", engineNames())));
    }
    Task task = new Task(system, query, settings, new Watch(monitor, settings.timeout()));
    return Reduction.solve(task, part -> new Attempts(part).run());
  }

  /** Tries the offers in turn, and remembers why each engine did not answer. */
  private final class Attempts {
    private final Task task;
    private final boolean auto;
    private final Map<String, List<String>> obstacles = new LinkedHashMap<>();
    private final Deque<Engine> unasked = new ArrayDeque<>(engines);
    private final List<Map.Entry<String, Support.Offer>> offers = new ArrayList<>();
    private @Nullable Result best;
    private String lastRefusal = "";

    Attempts(Task task) {
      this.task = task;
      this.auto = task.settings().engine().equals(Settings.AUTO);
    }

    Result run() {
      String fallback = "";
      while (gatherOffers()) {
        Map.Entry<String, Support.Offer> entry = offers.remove(0);
        Support.Offer offer = entry.getValue();
        String reason = auto ? merit(offer, fallback) : "";
        try {
          Result result = withinMemory(offer.solver());
          return result.concluded(reason, task.watch().seconds());
        } catch (LimitException limit) {
          if (limit.isConclusive()) {
            throw limit;
          }
          obstacles.put(entry.getKey(), List.of(String.valueOf(limit.getMessage())));
          keepIfBest(limit.partial(), reason);
          fallback += ", and " + entry.getKey() + " fell short";
        }
        if (task.watch().isOutOfTime()) {
          break;
        }
      }
      throw new LimitException(explanation(), best);
    }

    /** A last resort is chosen for what stands in the way of the others, so that is named too. */
    private String merit(Support.Offer offer, String fallback) {
      if (offer.rank() < Rank.SAMPLING || !fallback.isEmpty() || lastRefusal.isEmpty()) {
        return offer.merit() + fallback;
      }
      return offer.merit() + ", and no exact engine applies: " + lastRefusal.split("; try ", 2)[0];
    }

    /** Asks engines until the best offer comes first, and tells whether there is one. */
    private boolean gatherOffers() {
      while (!unasked.isEmpty()
          && (offers.isEmpty() || unasked.element().bestRank() < offers.get(0).getValue().rank())) {
        Engine engine = unasked.remove();
        if (auto ? engine.serves(task.query()) : engine.name().equals(task.settings().engine())) {
          Support support = ask(engine);
          if (support instanceof Support.Offer offer) {
            offers.add(Map.entry(engine.name(), offer));
            offers.sort(Comparator.comparingInt(entry -> entry.getValue().rank()));
          } else if (support instanceof Support.Refusal refusal) {
            obstacles.put(engine.name(), refusal.reasons());
            lastRefusal = refusal.reasons().stream().findFirst().orElse(lastRefusal);
          }
        }
      }
      return !offers.isEmpty();
    }

    private Support ask(Engine engine) {
      try {
        return withinMemory(() -> engine.supports(task));
      } catch (LimitException limit) {
        return new Support.Refusal(List.of(String.valueOf(limit.getMessage())));
      }
    }

    private void keepIfBest(@Nullable Result partial, String reason) {
      double toBeat = best == null ? Double.POSITIVE_INFINITY : best.worstError();
      if (partial != null && partial.worstError() < toBeat) {
        best = partial.concluded(reason, task.watch().seconds());
      }
    }

    private String explanation() {
      if (obstacles.isEmpty()) {
        return "no engine is installed";
      }
      StringJoiner lines = new StringJoiner("\n");
      lines.add(best == null ? "no answer:" : "no answer at the accuracy asked:");
      Map<String, StringJoiner> enginesByReason = new LinkedHashMap<>();
      obstacles.forEach(
          (engine, reasons) ->
              reasons.forEach(
                  why ->
                      enginesByReason
                          .computeIfAbsent(why, key -> new StringJoiner(", "))
                          .add(engine)));
      enginesByReason.forEach((why, names) -> lines.add("  " + names + ": " + why));
      return lines.toString();
    }
  }

  private static <T> T withinMemory(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError exhausted) {
      // An engine's data is unreachable once its stack has unwound, so there is room again.
      throw new LimitException("the memory ran out; try a larger --error or a larger Java heap");
    }
  }
}
