package org.sojourn.calculus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.State;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.density.PrecisionLostException;

/**
 * The graph of stochastic state classes of Bucci, Piovosi, Sassoli and Vicario, "Introducing
 * Probability within State Class Analysis of Dense-Time-Dependent Systems", 2005.
 *
 * <p>Guarantee: two classes are one if their densities are within 1e-11 in mass, and each
 * probability has twelve right digits for the densities shown.
 */
public final class ClassGraph {
  private static final double PRECISE = 1e-13;

  /** A class, in words. */
  public record Node(State state, String zone, String density, boolean deadlock) {}

  /** A firing, with its probability. */
  public record Edge(int from, int to, BitSet fired, double probability) {}

  private final Calculus calculus;
  private final Steps steps;
  private final ClassSuccessors successors;
  private final List<StochasticClass> classes = new ArrayList<>();
  private final Map<StochasticClass.Outline, List<Integer>> alike = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final BitSet deadlocks = new BitSet();
  private int expanded;

  private ClassGraph(Calculus calculus, Arithmetic arithmetic) {
    this.calculus = calculus;
    this.steps = calculus.steps(arithmetic);
    this.successors = new ClassSuccessors(calculus.states(), steps);
  }

  /** Enumerates breadth first, until all classes are done or more than {@code limit} are known. */
  public static ClassGraph of(Calculus calculus, int limit, String stage) {
    Arithmetic arithmetic = Arithmetic.DOUBLE_DOUBLE;
    while (true) {
      ClassGraph graph = new ClassGraph(calculus, arithmetic);
      try {
        return calculus.explaining(() -> graph.enumerate(limit, stage));
      } catch (PrecisionLostException lost) {
        arithmetic = arithmetic.finer().orElseThrow(() -> new LimitException(Causes.PRECISION));
      }
    }
  }

  private ClassGraph enumerate(int limit, String stage) {
    calculus.task().system().starts().forEach(start -> number(successors.initial(start.state())));
    for (; expanded < classes.size() && classes.size() <= limit; expanded++) {
      calculus.report(stage, Double.NaN);
      Map<ClassSuccessors.Label, StochasticClass> found = successors.of(classes.get(expanded));
      deadlocks.set(expanded, found.isEmpty());
      found.forEach(
          (label, next) -> {
            Real probability = next.mass();
            if (!(probability.radius() <= PRECISE * probability.value())) {
              throw new PrecisionLostException();
            }
            int to = number(next.scaled(steps.real(1).over(probability)));
            edges.add(new Edge(expanded, to, label.fired(), probability.value()));
          });
    }
    return this;
  }

  private int number(StochasticClass found) {
    List<Integer> candidates = alike.computeIfAbsent(found.outline(), key -> new ArrayList<>());
    for (int candidate : candidates) {
      if (classes.get(candidate).isSameAs(found, steps.real(-1))) {
        return candidate;
      }
    }
    candidates.add(classes.size());
    classes.add(found);
    return classes.size() - 1;
  }

  /** Tells whether the successors of every class are there. */
  public boolean isComplete() {
    return expanded == classes.size();
  }

  /** Returns the classes in the order in which they were found. */
  public List<Node> nodes() {
    ClassText text = new ClassText(calculus.timeline(), calculus.task().system());
    List<Node> nodes = new ArrayList<>();
    for (StochasticClass each : classes) {
      String density = text.density(each, successors.rates(each.state()));
      nodes.add(new Node(each.state(), text.zone(each), density, deadlocks.get(nodes.size())));
    }
    return nodes;
  }

  /** Returns the firings. */
  public List<Edge> edges() {
    return List.copyOf(edges);
  }
}
