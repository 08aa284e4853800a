package org.sojourn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.system.TimedSystem;

class SolverTest {
  /** The engines here never look at the system, and it tells the solver of no dependencies. */
  private static final TimedSystem UNSEEN =
      (TimedSystem)
          Proxy.newProxyInstance(
              TimedSystem.class.getClassLoader(),
              new Class<?>[] {TimedSystem.class},
              (system, method, arguments) -> Optional.empty());

  private final List<String> asked = new ArrayList<>();

  private Engine engine(String name, int bestRank, Supplier<Support> support) {
    return new Engine() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public int bestRank() {
        return bestRank;
      }

      @Override
      public Support supports(Task task) {
        asked.add(name);
        return support.get();
      }
    };
  }

  private Engine answering(String name, int bestRank, int rank) {
    return engine(name, bestRank, () -> new Support.Offer(rank, "it suits", () -> result(name, 0)));
  }

  private Engine fallingShort(String name, int rank, double error) {
    Supplier<Result> solver =
        () -> {
          throw new LimitException("too hard", result(name, error));
        };
    return engine(name, rank, () -> new Support.Offer(rank, "it may do", solver));
  }

  private static Result result(String engine, double error) {
    List<Series> series = List.of(new Series("x", List.of(new Estimate(0.5, error))));
    return new Result(engine, "", Guarantee.BOUND, 0, List.of(), series, Map.of(), List.of());
  }

  private static Result solve(String engine, Engine... engines) {
    return new Solver(List.of(engines))
        .solve(
            UNSEEN,
            new Query.Steady(List.of()),
            Settings.DEFAULT.withEngine(engine),
            Monitor.SILENT);
  }

  @Test
  void autoTakesTheBestOfferAndAsksNoEngineThatCannotBeatIt() {
    Result result =
        solve("auto", answering("late", 9, 9), answering("hopeful", 1, 8), answering("fit", 2, 3));
    assertEquals("fit", result.engine());
    assertEquals("it suits", result.reason());
    assertEquals(List.of("hopeful", "fit"), asked);
  }

  @Test
  void autoFallsBackAndSaysSo() {
    Result result = solve("auto", fallingShort("first", 1, 0.1), answering("second", 2, 2));
    assertEquals("second", result.engine());
    assertTrue(result.reason().contains("first fell short"), result.reason());
  }

  @Test
  void theLastResortNamesWhatStandsInTheWayOfExactEngines() {
    Engine exact = engine("exact", 0, () -> new Support.Refusal(List.of("'t' is odd; try more")));
    assertEquals(
        "it suits, and no exact engine applies: 't' is odd",
        solve("auto", exact, answering("dice", Rank.SAMPLING, Rank.SAMPLING)).reason());
  }

  @Test
  void aFailureGivesEveryReasonAndTheBestPartialResult() {
    Engine refusing = engine("picky", 0, () -> new Support.Refusal(List.of("one", "two")));
    LimitException limit =
        assertThrows(
            LimitException.class,
            () ->
                solve(
                    "auto", refusing, fallingShort("near", 1, 0.01), fallingShort("far", 2, 0.2)));
    assertEquals(
        List.of("picky: one", "picky: two", "near, far: too hard"),
        limit.getMessage().lines().skip(1).map(String::strip).toList());
    assertEquals("near", limit.partial().engine());
  }

  @Test
  void aLimitWhileAnEngineLooksAtTheTaskLeavesTheOthersTheirTurn() {
    Supplier<Support> overwhelmed =
        () -> {
          throw new LimitException("too many states");
        };
    assertEquals(
        "next", solve("auto", engine("first", 0, overwhelmed), answering("next", 1, 1)).engine());
  }

  @Test
  void aTimeKnownToBeInfiniteLeavesAResultUsable() {
    Series latest = new Series("latest", List.of(new Estimate(Double.POSITIVE_INFINITY, 0)));
    Result result =
        new Result("", "", Guarantee.BOUND, 0, List.of(), List.of(latest), Map.of(), List.of());
    assertEquals(0, result.worstError());
  }

  @Test
  void aQueryWithoutAnAnswerIsNotHandedOn() {
    Supplier<Result> endless =
        () -> {
          throw LimitException.conclusive("the mean is infinite");
        };
    Engine first = engine("first", 1, () -> new Support.Offer(1, "it suits", endless));
    LimitException limit =
        assertThrows(LimitException.class, () -> solve("auto", first, answering("next", 2, 2)));
    assertEquals("the mean is infinite", limit.getMessage());
  }

  @Test
  void aNamedEngineIsTheOnlyOneAsked() {
    assertEquals("", solve("slow", answering("fast", 1, 1), answering("slow", 2, 2)).reason());
    assertEquals(List.of("slow"), asked);
    assertThrows(IllegalArgumentException.class, () -> solve("other", answering("fast", 1, 1)));
  }
}
