package org.sojourn.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.Estimate;

class RoundedTest {
  @ParameterizedTest
  @CsvSource({
    "0.006735393408, 2e-9,     0.006735393,       2.5e-9",
    "0.25,           0,        0.25,              0",
    "0,              0,        0,                 0",
    "0.1,            0,        0.100000000000000, 5.6e-18",
    "-1.23456,       0.001,    -1.235,            1.5e-3",
    "0.1234564,      9.9e-8,   0.1234564,         1e-7",
    "0.12345649,     9.95e-7,  0.123456,          1.5e-6",
    "12345.6,        250,      1.23e4,            3e2",
    "1.2345e-64,     1.05e-67, 1.234e-64,         1.6e-67",
    "-1e-12,         1.05e-6,  0,                 1.1e-6",
    "0.5,            Infinity, unknown,           inf",
    "NaN,            0,        unknown,           inf"
  })
  void endsTheValueAtTheErrorsLeadingDigit(double value, double error, String shown, String bound) {
    assertEquals(new Rounded(shown, bound), Rounded.of(new Estimate(value, error)));
  }

  @Property(seed = "1", tries = 5000)
  void printedIntervalEnclosesTheComputedOneAndIsNotMuchWider(@ForAll("estimates") Estimate exact) {
    Rounded rounded = Rounded.of(exact);
    BigDecimal shift = new BigDecimal(rounded.value()).subtract(new BigDecimal(exact.value()));
    BigDecimal error = new BigDecimal(rounded.error());

    assertTrue(shift.abs().add(new BigDecimal(exact.error())).compareTo(error) <= 0);
    assertTrue(error.doubleValue() <= 2 * exact.error() + 2e-14 * Math.abs(exact.value()));
  }

  @Provide
  Arbitrary<Estimate> estimates() {
    return Combinators.combine(
            Arbitraries.doubles().between(-10, 10).ofScale(14),
            Arbitraries.integers().between(-250, 250),
            Arbitraries.doubles().between(0, 10).ofScale(3),
            Arbitraries.integers().between(-20, 3))
        .as(
            (value, power, error, below) ->
                new Estimate(value * Math.pow(10, power), error * Math.pow(10, power + below)));
  }
}
