package org.sojourn.benchmarks;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The answers to the works, from methods that share nothing with either tool. */
final class References {
  private References() {}

  /** The branches are independent, so the distribution of the join is the product of theirs. */
  static Reference workflow(Grid grid) {
    Map<Integer, Double> values = new HashMap<>();
    List<BigDecimal> times = grid.times();
    for (int i = 0; i < times.size(); i++) {
      double t = times.get(i).doubleValue();
      double fetchAndDecode =
          t < 3 ? Math.pow(Math.max(0, t - 1), 2) / 8 : 1 - Math.pow(Math.max(0, 5 - t), 2) / 8;
      double queryAndRank = integralOfQueryDistribution(t - 1) - integralOfQueryDistribution(t - 2);
      double audit = Math.min(1, Math.max(0, (t - 2) / 3));
      double notify = 1 - (1 + t) * Math.exp(-t);
      values.put(i, fetchAndDecode * queryAndRank * audit * notify);
    }
    return new Reference("the product of the four branches' distributions", 1e-14, values);
  }

  private static double integralOfQueryDistribution(double end) {
    double within = Math.min(3, Math.max(0, end));
    double unscaled = within - 2 + (2 + within) * Math.exp(-within);
    return unscaled / (1 - 4 * Math.exp(-3)) + Math.max(0, end - 3);
  }

  static Reference rejuvenation(Grid grid) {
    return new Reference(
        "a separate solution of this model's renewal equation, at five times",
        1e-10,
        Map.of(
            grid.indexOf(100), 0.0011114690768,
            grid.indexOf(168), 0.99288205762,
            grid.indexOf(169), 0.49727980691,
            grid.indexOf(500), 0.0023096808192,
            grid.indexOf(1344), 0.0027326479172));
  }

  static Reference tramStop() {
    return new Reference(
        "matrix exponentials over one cycle of the timetable",
        1e-10,
        Map.of(0, 16.841004489909153, 1, 0.939782370994183, 2, 0.4318182277183906));
  }

  static Reference kanban() {
    return new Reference(
        "a separate sparse solve", 1e-11, Map.of(0, 1.810055687598567, 1, 0.17387170617785316));
  }

  /** A cell's cards lie in four places, and cells 2 and 3 have equally many free. */
  static long kanbanMarkings(int cards) {
    long cell = 0;
    long pair = 0;
    for (long used = 0; used <= cards; used++) {
      long ways = (used + 1) * (used + 2) / 2;
      cell += ways;
      pair += ways * ways;
    }
    return cell * pair * cell;
  }

  static Reference deterministicQueue() {
    return new Reference(
        "the chain embedded at departures, in 40 digits",
        1e-15,
        Map.of(0, 4.618471482603394, 1, 0.0018531756827293694));
  }

  static Reference preemptiveQueue() {
    return new Reference("a long run of a separate simulator", 6e-5, Map.of(0, 0.418159654));
  }

  /** Richardson's rule on three lattices; its last correction is taken for the uncertainty. */
  static Reference queue(Grid grid) {
    int end = grid.end().intValueExact();
    double[] coarse = new LatticeQueue(16).meanJobsAtWholeTimes(end);
    double[] middle = new LatticeQueue(32).meanJobsAtWholeTimes(end);
    double[] fine = new LatticeQueue(64).meanJobsAtWholeTimes(end);
    Map<Integer, Double> values = new HashMap<>();
    double uncertainty = 0;
    // Up to time 2 the mean has corners at whole times, where a lattice converges more slowly.
    for (int time = 3; time <= end; time++) {
      double rough = (4 * middle[time] - coarse[time]) / 3;
      double sharp = (4 * fine[time] - middle[time]) / 3;
      values.put(grid.indexOf(time), sharp);
      uncertainty = Math.max(uncertainty, Math.abs(sharp - rough));
    }
    return new Reference("the queue in discrete time, extrapolated", uncertainty, values);
  }
}
