package org.sojourn.engine.simulation;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.analysis.Series;

/**
 * Independent runs that answer a query, made in blocks.
 *
 * @param <B> what a block of runs has shown
 */
interface Experiment<B> {
  /** About as many firings as make a block worth handing to a thread. */
  int BLOCK_FIRINGS = 1 << 17;

  /** Makes one block, on any thread. It must depend only on the index and the walker's chance. */
  B block(Walker walker, long index);

  /** Takes in the blocks in their order; false means that these runs cannot answer the query. */
  boolean add(B block);

  long runs();

  /**
   * Returns the answer so far, given at least {@link Confidence#FEWEST_RUNS}.
   *
   * @param effort 1, or more to foresee the errors after that many times the runs
   */
  List<Series> answer(double effort);

  /** Tells whether the answer has all that more runs could add to it, accuracy apart. */
  default boolean isComplete() {
    return true;
  }

  default List<String> warnings() {
    return List.of();
  }

  default List<BigDecimal> times() {
    return List.of();
  }
}
