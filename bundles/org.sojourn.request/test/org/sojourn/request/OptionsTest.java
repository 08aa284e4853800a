package org.sojourn.request;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Solver;

class OptionsTest {
  @Test
  void aRangeIsExactAndIncludesItsEnd() {
    assertEquals(List.of("0", "0.1", "0.2", "0.3"), times("--until 0.3 --step 0.1"));
    assertEquals(List.of("0", "0.4", "0.8", "1"), times("--until 1 --step 0.4"));
    assertEquals(List.of("0", "1"), times("--until 1 --step 5"));
  }

  @Test
  void aListKeepsItsOrder() {
    assertEquals(List.of("5", "0", "0.001"), times("--at 5,0,1e-3"));
  }

  @ParameterizedTest
  @CsvSource({"1344, 10", "8, 0.05", "100, 1", "49.9, 0.2", "3e-9, 0.00000000002"})
  void theDefaultStepIsRound(String end, String step) {
    assertEquals(step, times("--until " + end).get(1));
  }

  @Test
  void theLimitOnStepsCanBeReached() {
    assertEquals(Times.MOST_STEPS + 1, times("--until 100000 --step 1").size());
  }

  @Property(seed = "1", tries = 200)
  void aRangeRisesFromZeroToItsEndInARoundNumberOfSteps(
      @ForAll @IntRange(min = 1) int digits, @ForAll @IntRange(min = -15, max = 15) int exponent) {
    BigDecimal end = BigDecimal.valueOf(digits, exponent);
    List<BigDecimal> times = Times.of(arguments("--until " + end));
    assertEquals(0, times.get(0).signum());
    assertEquals(0, end.compareTo(times.get(times.size() - 1)));
    assertTrue(times.size() > 100 && times.size() <= 251, times::toString);
    for (int i = 1; i < times.size(); i++) {
      assertTrue(times.get(i - 1).compareTo(times.get(i)) < 0, times::toString);
    }
  }

  @Test
  void aTinyTimeoutDoesNotRoundToZero() {
    assertEquals(Duration.ofNanos(1), Options.TIMEOUT.parse("1e-12"));
  }

  @Test
  void aQuotedNameMayHoldAnEqualsSign() {
    assertEquals(Map.entry("'a=b'", "3"), Options.SET.parse("'a=b' = 3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --step 1                   | --until: give the last time, or else a list of times
          --at 1 --until 2           | --at: a list of times goes without an end and a step
          --at 1,-2                  | --at: the time -2 is negative
          --at 1,,2                  | --at: '' is not a number
          --until 0                  | --until: must be positive, not 0
          --until 1,5                | --until: '1,5' is not a number; write decimals with a point
          --until 1e999999999        | --until: 1e999999999 has more than 30 digits before or after the point
          --until 100001 --step 1    | --step: this makes 100001 steps, and the limit is 100000
          --at 1 --error 1           | --error: must lie between 0 and 1, which 1 does not
          --at 1 --error NaN         | --error: 'NaN' is not a number
          --at 1 --timeout -1        | --timeout: must be positive, not -1
          --at 1 --max-states 1.5    | --max-states: must be a whole number up to 2147483647, not 1.5
          --at 1 --seed 0.5          | --seed: must be a whole number of at most 18 digits, not 0.5
          --at 1 --set a             | --set: 'a' is not of the form NAME=VALUE
          --at 1 --set a=1 --set a=2 | --set: 'a' is set twice
          --at 1 --engine magic      | --engine: there is no engine 'magic'; choose among auto
          """)
  void aWrongValueIsRefusedByName(String call, String message) {
    OptionException refusal =
        assertThrows(
            OptionException.class,
            () -> new Request(Analysis.TRANSIENT, arguments(call), new Solver(List.of())));
    assertEquals(message, refusal.withFlag());
  }

  private static List<String> times(String call) {
    return Times.of(arguments(call)).stream()
        .map(BigDecimal::stripTrailingZeros)
        .map(BigDecimal::toPlainString)
        .toList();
  }

  private static Arguments arguments(String call) {
    List<String> words = List.of(call.split(" "));
    Arguments arguments = Arguments.NONE;
    for (Option<?> option : Analysis.TRANSIENT.options()) {
      arguments =
          arguments.with(
              option,
              IntStream.range(1, words.size())
                  .filter(i -> words.get(i - 1).equals(option.flag()))
                  .mapToObj(words::get)
                  .toList());
    }
    return arguments;
  }
}
