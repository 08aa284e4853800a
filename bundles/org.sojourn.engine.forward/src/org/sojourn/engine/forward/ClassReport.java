package org.sojourn.engine.forward;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.sojourn.analysis.Details;
import org.sojourn.analysis.Guarantee;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Listing.Column;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.ClassGraph;

/** The graph of stochastic classes as a result. */
final class ClassReport {
  /** Degrees grow along a graph without end, so few of its classes are worth showing. */
  private static final int CLASSES_IF_UNSURE = 200;

  private static final MathContext DIGITS = new MathContext(10);

  private ClassReport() {}

  static Result of(Calculus calculus, boolean surelyFinite) {
    Settings settings = calculus.task().settings();
    int limit = surelyFinite ? settings.maxStates() : settings.maxStatesOr(CLASSES_IF_UNSURE);
    String outlook =
        surelyFinite
            ? "the graph is sure to be finite"
            : "the graph is not sure to be finite, since a run can go on without all timers"
                + " starting afresh";
    ClassGraph graph = ClassGraph.of(calculus, limit, "enumerating; " + outlook);
    Result result = result(calculus.task().system(), graph, surelyFinite);
    if (!graph.isComplete()) {
      throw new LimitException(
          "there are more than %s stochastic classes, and %s; raise --max-states to see more"
              .formatted(limit, outlook),
          result);
    }
    return result;
  }

  private static Result result(TimedSystem system, ClassGraph graph, boolean surelyFinite) {
    List<ClassGraph.Node> nodes = graph.nodes();
    Map<String, Long> statistics = new LinkedHashMap<>();
    statistics.put("classes", (long) nodes.size());
    statistics.put("edges", (long) graph.edges().size());
    statistics.put("markings", nodes.stream().map(ClassGraph.Node::state).distinct().count());
    statistics.put("deadlocks", nodes.stream().filter(ClassGraph.Node::deadlock).count());
    Details details =
        new Details(
            Map.of("boundedRegeneration", surelyFinite),
            List.of(classes(system, nodes), edges(system, graph.edges())));
    return new Result(
        ForwardEngine.NAME,
        "",
        Guarantee.BOUND,
        0,
        List.of(),
        List.of(),
        statistics,
        List.of(),
        details);
  }

  private static Listing classes(TimedSystem system, List<ClassGraph.Node> nodes) {
    List<List<String>> rows = new ArrayList<>();
    for (ClassGraph.Node node : nodes) {
      String id = String.valueOf(rows.size());
      rows.add(List.of(id, system.describe(node.state()), node.zone(), node.density()));
    }
    return new Listing(
        "classes", List.of(number("id"), text("marking"), text("zone"), text("density")), rows);
  }

  private static Listing edges(TimedSystem system, List<ClassGraph.Edge> edges) {
    List<List<String>> rows = new ArrayList<>();
    for (ClassGraph.Edge edge : edges) {
      StringJoiner fired = new StringJoiner(" & ");
      edge.fired().stream().forEach(timer -> fired.add(system.timers().get(timer).name()));
      String probability =
          new BigDecimal(edge.probability(), DIGITS).stripTrailingZeros().toString();
      rows.add(
          List.of(
              String.valueOf(edge.from()),
              String.valueOf(edge.to()),
              fired.toString(),
              probability));
    }
    return new Listing(
        "edges", List.of(number("from"), number("to"), text("fired"), number("probability")), rows);
  }

  private static Column number(String name) {
    return new Column(name, true);
  }

  private static Column text(String name) {
    return new Column(name, false);
  }
}
