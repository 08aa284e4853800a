package org.sojourn.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.analysis.Listing;
import org.sojourn.analysis.Result;

/** A graph of state classes in Graphviz's language. */
public final class DotReport {
  /** Graphviz does not break lines, and a density can be a page long. */
  private static final Pattern LINE = Pattern.compile(".{1,60}(?: |$)|.{60}");

  private DotReport() {}

  /**
   * Returns the graph of a result with the listings {@code classes}, whose rows start with an id,
   * and {@code edges}, whose rows start with two. All other cells become labels.
   */
  public static String of(Result result, String title) {
    StringBuilder dot = new StringBuilder("digraph classes {\n");
    dot.append("  graph [labelloc=t, label=\"").append(escaped(title)).append("\"];\n");
    dot.append("  node [shape=box, style=rounded];\n");
    for (List<String> row : listing(result, "classes").rows()) {
      dot.append("  ").append(row.get(0)).append(label(row));
    }
    for (List<String> row : listing(result, "edges").rows()) {
      dot.append("  ").append(row.get(0)).append(" -> ").append(row.get(1));
      dot.append(label(row.subList(2, row.size())));
    }
    return dot.append("}\n").toString();
  }

  private static Listing listing(Result result, String name) {
    return result.details().listings().stream()
        .filter(listing -> listing.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the result lists no " + name));
  }

  private static String label(List<String> cells) {
    return cells.stream()
        .flatMap(cell -> LINE.matcher(Names.printable(cell)).results())
        .map(line -> escaped(line.group().stripTrailing()))
        .collect(Collectors.joining("\\n", " [label=\"", "\"];\n"));
  }

  /** In a label, Graphviz also expands entities and sequences such as {@code \N}. */
  private static String escaped(String text) {
    return Names.printable(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
