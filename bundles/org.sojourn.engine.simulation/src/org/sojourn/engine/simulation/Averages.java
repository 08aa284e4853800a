package org.sojourn.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Series;
import org.sojourn.analysis.system.StateFunction;

/** The distinct long-run averages behind some measures: first the means, then the throughputs. */
final class Averages {
  private final List<Measure> measures;
  private final List<Measure.Average> all = new ArrayList<>();
  private final List<StateFunction> functions = new ArrayList<>();
  private final int[] throughputs;

  Averages(List<Measure> measures) {
    this.measures = measures;
    List<Measure.Average> distinct =
        measures.stream().flatMap(measure -> measure.averages().stream()).distinct().toList();
    for (Measure.Average average : distinct) {
      if (average instanceof Measure.Mean mean) {
        all.add(mean);
        functions.add(mean.function());
      }
    }
    List<Integer> timers = new ArrayList<>();
    for (Measure.Average average : distinct) {
      if (average instanceof Measure.Throughput throughput) {
        all.add(throughput);
        timers.add(throughput.timer());
      }
    }
    throughputs = timers.stream().mapToInt(Integer::intValue).toArray();
  }

  int size() {
    return all.size();
  }

  List<StateFunction> functions() {
    return functions;
  }

  int[] throughputs() {
    return throughputs;
  }

  /** Returns the name of the first measure that needs this average. */
  String user(int average) {
    return measures.stream()
        .filter(measure -> measure.averages().contains(all.get(average)))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** Works out the measures from one estimate for each average. */
  List<Series> measures(List<Estimate> estimates) {
    List<Series> answer = new ArrayList<>();
    for (Measure measure : measures) {
      List<Estimate> parts =
          measure.averages().stream().map(part -> estimates.get(all.indexOf(part))).toList();
      answer.add(new Series(measure.name(), List.of(measure.formula().apply(parts))));
    }
    return answer;
  }
}
