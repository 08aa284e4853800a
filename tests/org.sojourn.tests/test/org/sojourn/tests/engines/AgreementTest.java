package org.sojourn.tests.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.Solver;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.Model;

/**
 * On random nets, all engines that answer agree within their stated errors, probabilities sum to 1,
 * and neither the unit of time nor solving parts apart changes anything. {@code -Dnets=N} sets how
 * many nets, {@code -DfirstNet=N} the first seed.
 */
class AgreementTest {
  private static final double EXACT = 1e-6;
  private static final double SAMPLED = 3e-2;

  /** These bound the work on a hard net. A partial result must hold all the same. */
  private static final int MOST_STATES = 300;

  private static final Duration LONGEST_SOLVE = Duration.ofMillis(500);

  private static final String OTHER_UNIT = "3600";
  private static final List<String> REWARDS =
      List.of("p0 == 0", "p0 == 1", "p0 > 1", "p1 - p2", "p1 && p2 == 0");
  private static final int PARTITION = 3;

  /** A question, and the factor by which a longer unit of time multiplies its answers. */
  private enum Question {
    STEADY(1),
    EMBEDDED(1),
    THROUGHPUT(1 / 3600.0),
    TRANSIENT(1),
    STOPPED(1),
    CUMULATIVE(3600),
    MEAN_TIME(3600);

    private final double factor;

    Question(double factor) {
      this.factor = factor;
    }

    Query of(Model model, String unit) {
      List<BigDecimal> times =
          Stream.of("1", "2.3")
              .map(time -> new BigDecimal(time).multiply(new BigDecimal(unit)))
              .toList();
      return switch (this) {
        case STEADY -> model.steady(REWARDS);
        case EMBEDDED -> new Query.Steady(model.steady(REWARDS).measures(), true);
        case THROUGHPUT -> model.steady(List.of("throughput(t0)", "throughput(t1)"));
        case TRANSIENT -> model.transientAt(REWARDS, times, null, false);
        case STOPPED -> model.transientAt(REWARDS, times, "p2 > 0", false);
        case CUMULATIVE -> model.transientAt(REWARDS, times, null, true);
        case MEAN_TIME -> new Query.MeanTime(model.condition("p2 > 0", "the goal"));
      };
    }
  }

  private record Answer(String source, Result result, double factor) {}

  private static int nets;
  private static int compared;

  @AfterAll
  static void mostNetsHadAnswersToCompare() {
    assertTrue(nets < 20 || 2 * compared > nets, compared + " of " + nets);
  }

  static IntStream seeds() {
    int first = Integer.getInteger("firstNet", 0);
    return IntStream.range(first, first + Integer.getInteger("nets", 42));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void enginesAgree(int seed) {
    Question question = Question.values()[seed % Question.values().length];
    String net = RandomNets.draw(seed, "1");
    String context = question + " of net " + seed + "\n" + net;
    List<Answer> answers = new ArrayList<>();
    List<String> faulting = new ArrayList<>();
    for (String unit : List.of("1", OTHER_UNIT)) {
      Model model = Engines.net(RandomNets.draw(seed, unit));
      Query query = question.of(model, unit);
      double factor = unit.equals("1") ? 1 : question.factor;
      for (String engine :
          unit.equals("1") ? Solver.fromClassPath().engineNames() : List.of("auto")) {
        try {
          answer(model, query, engine)
              .ifPresent(
                  result ->
                      answers.add(new Answer(engine + " in units of " + unit, result, factor)));
        } catch (ModelFault fault) {
          assertTrue(fault.getMessage().contains("time"), fault.getMessage() + "\n" + context);
          faulting.add(engine);
        }
      }
    }
    nets++;
    compared += answers.size() > 2 ? 1 : 0;
    // Up to a horizon, a fault may be too unlikely for one engine to meet.
    boolean hasHorizon = answers.stream().anyMatch(answer -> !answer.result.times().isEmpty());
    boolean exact =
        answers.stream().anyMatch(answer -> answer.result.guarantee() != Guarantee.CONFIDENCE);
    assertFalse(
        exact && !hasHorizon && !faulting.isEmpty(),
        () -> faulting + " alone see a fault: " + context);
    for (Answer first : answers) {
      if (question != Question.THROUGHPUT && question.factor == 1) {
        assertSumsToOne(first, context);
      }
      answers.forEach(second -> assertAgree(first, second, context));
    }
  }

  private static Optional<Result> answer(Model model, Query query, String engine) {

    double error = engine.equals(Engines.SIMULATION) ? SAMPLED : EXACT;
    Settings settings = new Settings(engine, error, LONGEST_SOLVE, MOST_STATES, 1, 1);
    try {
      return Optional.of(
          engine.equals("auto")
              ? Engines.solveExactly(model, query, settings)
              : Engines.solveUnreduced(model, query, settings));
    } catch (LimitException limit) {
      return Optional.ofNullable(limit.partial());
    }
  }

  private static void assertSumsToOne(Answer answer, String context) {
    double sum = 0;
    double leeway = 1e-15;
    for (Series series : answer.result.measures().subList(0, PARTITION)) {
      Estimate last = series.estimates().get(series.estimates().size() - 1);
      sum += last.value();
      leeway += Engines.leeway(answer.result, last);
    }
    assertEquals(1, sum, leeway, answer.source + ", " + context);
  }

  private static void assertAgree(Answer first, Answer second, String context) {
    List<Estimate> left = Engines.estimates(first.result);
    List<Estimate> right = Engines.estimates(second.result);
    for (int index = 0; index < left.size(); index++) {
      double value = left.get(index).value() / first.factor;
      double leeway =
          Engines.leeway(first.result, left.get(index)) / first.factor
              + Engines.leeway(second.result, right.get(index)) / second.factor
              + 4 * Math.ulp(value);
      String where =
          "value %s of %s and %s, %s".formatted(index, first.source, second.source, context);
      assertEquals(value, right.get(index).value() / second.factor, leeway, where);
    }
  }
}
