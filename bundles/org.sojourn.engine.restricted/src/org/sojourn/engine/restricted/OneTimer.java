package org.sojourn.engine.restricted;

import java.math.BigDecimal;
import java.util.List;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Move;
import org.sojourn.markov.graph.StateGraph;
import org.sojourn.markov.query.Memoryless;
import org.sojourn.markov.query.Method;
import org.sojourn.math.renewal.GridLimitException;
import org.sojourn.math.zone.TickOverflowException;

/**
 * The method of Choi, Kulkarni and Trivedi (Performance Evaluation 20, 1994): the process
 * regenerates whenever a general timer starts or none runs, and is a Markov chain in between.
 */
record OneTimer(TimedSystem system) implements Method {
  private static final Method MEMORYLESS = new Memoryless(RestrictedEngine.NAME);

  @Override
  public String name() {
    return RestrictedEngine.NAME;
  }

  @Override
  public Regenerations regenerations(StateGraph graph, double neglect, Crew crew) {
    if (isMemoryless(graph)) {
      return MEMORYLESS.regenerations(graph, neglect, crew);
    }
    crew.announce("following regenerations");
    return new EmbeddedChain(new Subordination(system, graph), neglect, crew).build();
  }

  @Override
  public Course course(
      StateGraph graph,
      List<double[]> functions,
      List<BigDecimal> times,
      boolean cumulative,
      double error,
      Crew crew) {
    if (isMemoryless(graph)) {
      return MEMORYLESS.course(graph, functions, times, cumulative, error, crew);
    }
    try {
      Subordination chains = new Subordination(system, graph);
      return new Course(
          new RenewalCourse(chains, functions, times, cumulative, crew).solve(error),
          Guarantee.ESTIMATE);
    } catch (GridLimitException | TickOverflowException tooFine) {
      throw new LimitException(
          "the delays are too fine for so long a time; try a shorter horizon, rounder bounds, or"
              + " --engine simulation");
    }
  }

  private static boolean isMemoryless(StateGraph graph) {
    return graph.edges(Move.EXPIRY).edges() == 0;
  }
}
