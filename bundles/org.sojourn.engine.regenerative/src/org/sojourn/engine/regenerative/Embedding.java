package org.sojourn.engine.regenerative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sojourn.calculus.Calculus;
import org.sojourn.calculus.Configuration;
import org.sojourn.calculus.Row;
import org.sojourn.calculus.Rows;
import org.sojourn.math.chain.Components;

/** The embedded chain of one attempt, restricted to some of its regenerations. */
record Embedding(Calculus calculus, List<Configuration> roots, List<Row> rows) {
  static Embedding of(Calculus calculus, Rows source, List<Configuration> roots) {
    List<Row> rows = new ArrayList<>();
    for (Configuration root : roots) {
      calculus.report("following regenerations", (double) rows.size() / roots.size());
      rows.add(source.of(root));
    }
    return new Embedding(calculus, roots, rows);
  }

  /** Returns the passage until the chain is outside these regenerations. */
  Passage untilOutside() {
    return new Passage(rows, Passage.numbered(roots), this::poll);
  }

  /** Returns the passage until the chain next enters one of these regenerations. */
  Passage until(int target) {
    Map<Configuration, Integer> numbers = Passage.numbered(roots);
    numbers.remove(roots.get(target));
    return new Passage(rows, numbers, this::poll);
  }

  /** Returns the probability that the process starts in each of these regenerations. */
  double[] start() {
    Map<Configuration, Double> starts = calculus.starts();
    return roots.stream().mapToDouble(root -> starts.getOrDefault(root, 0.0)).toArray();
  }

  /** Returns a regeneration that the moves which were not dropped keep coming back to. */
  int recurrent() {
    Map<Configuration, Integer> numbers = Passage.numbered(roots);
    int[][] successors = new int[rows.size()][];
    Arrays.setAll(
        successors,
        from ->
            rows.get(from).next().keySet().stream()
                .mapToInt(next -> numbers.getOrDefault(next, from))
                .toArray());
    return Arrays.stream(new Components(successors).members(0)).min().orElse(0);
  }

  private void poll() {
    calculus.report("solving the embedded chain", Double.NaN);
  }
}
