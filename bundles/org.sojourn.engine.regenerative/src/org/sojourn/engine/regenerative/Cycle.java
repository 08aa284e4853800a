package org.sojourn.engine.regenerative;

import org.sojourn.analysis.Estimate;

/**
 * Long-run ratios within one closed class, by the renewal-reward theorem: what adds up from one
 * visit of a regeneration to the next, over the length of that cycle.
 */
final class Cycle {
  private static final int MOST_CHOICES = 8;
  private static final double RARE_ENOUGH_TO_CHANGE = 16;

  private final Passage passage;
  private final double[] start;
  private final Estimate length;

  /** Takes rows whose first amount is the length, which need not be a time. */
  Cycle(Embedding closed) {
    int anchor = closed.recurrent();
    Passage around = closed.until(anchor);
    // Errors add up over a cycle, so it should start where the chain is most often.
    for (int choice = 0; choice < MOST_CHOICES; choice++) {
      int busiest = busiest(around.visitsFrom(anchor), anchor);
      if (busiest == anchor) {
        break;
      }
      anchor = busiest;
      around = closed.until(anchor);
    }
    passage = around;
    start = new double[closed.rows().size()];
    start[anchor] = 1;
    length = passage.total(start, row -> row.amounts().get(0), 0);
  }

  private static int busiest(double[] visits, int anchor) {
    int busiest = anchor;
    double most = RARE_ENOUGH_TO_CHANGE;
    for (int row = 0; row < visits.length; row++) {
      if (visits[row] > most) {
        most = visits[row];
        busiest = row;
      }
    }
    return busiest;
  }

  /** Returns the long-run ratio of an amount to the first. */
  Estimate ratio(int amount) {
    double ratio = passage.roughTotal(start, row -> row.amounts().get(amount)) / length.value();
    Estimate excess =
        passage.total(
            start, row -> row.amounts().get(amount).plus(-ratio, row.amounts().get(0)), 0);
    double shortest = length.value() - length.error();
    double error = (Math.abs(excess.value()) + excess.error()) / shortest;
    return new Estimate(ratio, shortest > 0 ? error : Double.POSITIVE_INFINITY);
  }
}
