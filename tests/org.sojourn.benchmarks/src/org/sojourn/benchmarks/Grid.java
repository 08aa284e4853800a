package org.sojourn.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The times from 0 to an end that is a multiple of the step. */
record Grid(BigDecimal end, BigDecimal step) {
  Grid(String end, String step) {
    this(new BigDecimal(end), new BigDecimal(step));
  }

  int size() {
    return end.divide(step).intValueExact() + 1;
  }

  int indexOf(int time) {
    return BigDecimal.valueOf(time).divide(step).intValueExact();
  }

  List<BigDecimal> times() {
    return IntStream.range(0, size()).mapToObj(i -> step.multiply(BigDecimal.valueOf(i))).toList();
  }
}
