package org.sojourn.benchmarks;

/**
 * The queue of {@code gg1k.sjn} with its delays rounded to whole ticks, which makes it a Markov
 * chain. Ties go either way with equal chance, so the error falls with the square of the tick.
 */
final class LatticeQueue {
  private static final int CAPACITY = 4;

  private final int ticksPerUnit;
  private final double[] arrival;
  private final double[] service;

  /** By the number of jobs, the ticks to the next arrival, and those to the end of a service. */
  private double[][][] probability;

  /** Starts empty; {@code ticksPerUnit} is even. */
  LatticeQueue(int ticksPerUnit) {
    this.ticksPerUnit = ticksPerUnit;
    arrival = roundedUniform(ticksPerUnit, 2 * ticksPerUnit);
    service = roundedUniform(ticksPerUnit / 2, 2 * ticksPerUnit);
    probability = nothing();
    for (int ticks = 0; ticks < arrival.length; ticks++) {
      probability[0][ticks][0] = arrival[ticks];
    }
  }

  /** Runs the chain. Half of what happens at a tick counts as having happened by then. */
  double[] meanJobsAtWholeTimes(int end) {
    double[] means = new double[end + 1];
    for (int time = 1; time <= end; time++) {
      for (int tick = 1; tick < ticksPerUnit; tick++) {
        advance();
      }
      double before = meanJobs();
      advance();
      means[time] = (before + meanJobs()) / 2;
    }
    return means;
  }

  private void advance() {
    double[][][] earlier = probability;
    probability = nothing();
    for (int jobs = 0; jobs <= CAPACITY; jobs++) {
      for (int toArrival = 1; toArrival < arrival.length; toArrival++) {
        for (int toEnd = 0; toEnd < service.length; toEnd++) {
          double mass = earlier[jobs][toArrival][toEnd];
          if (mass > 0) {
            settle(jobs, toArrival - 1, Math.max(0, toEnd - 1), mass);
          }
        }
      }
    }
  }

  /** Fires the timers that are due. */
  private void settle(int jobs, int toArrival, int toEnd, double mass) {
    boolean leaves = jobs > 0 && toEnd == 0;
    int staying = leaves ? jobs - 1 : jobs;
    if (toArrival > 0) {
      serve(staying, toArrival, toEnd, mass);
      return;
    }
    for (int next = ticksPerUnit; next < arrival.length; next++) {
      if (leaves && jobs == CAPACITY) {
        serve(CAPACITY - 1, next, 0, mass * arrival[next] / 2);
        serve(CAPACITY, next, 0, mass * arrival[next] / 2);
      } else {
        serve(Math.min(CAPACITY, staying + 1), next, toEnd, mass * arrival[next]);
      }
    }
  }

  /** Starts a service if a job waits for one. */
  private void serve(int jobs, int toArrival, int toEnd, double mass) {
    if (jobs == 0 || toEnd > 0) {
      probability[jobs][toArrival][toEnd] += mass;
      return;
    }
    for (int ticks = 0; ticks < service.length; ticks++) {
      probability[jobs][toArrival][ticks] += mass * service[ticks];
    }
  }

  private double meanJobs() {
    double mean = 0;
    for (int jobs = 1; jobs <= CAPACITY; jobs++) {
      for (double[] row : probability[jobs]) {
        for (double mass : row) {
          mean += jobs * mass;
        }
      }
    }
    return mean;
  }

  private double[][][] nothing() {
    return new double[CAPACITY + 1][arrival.length][service.length];
  }

  private static double[] roundedUniform(int least, int most) {
    double[] masses = new double[most + 1];
    for (int ticks = least; ticks <= most; ticks++) {
      masses[ticks] = (ticks == least || ticks == most ? 0.5 : 1) / (most - least);
    }
    return masses;
  }
}
