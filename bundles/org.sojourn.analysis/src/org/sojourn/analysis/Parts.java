package org.sojourn.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.analysis.system.Delay;
import org.sojourn.analysis.system.Dependencies;
import org.sojourn.analysis.system.Separation;
import org.sojourn.analysis.system.StateFunction;

/** Splits the averages of some measures among smaller systems, and puts their values together. */
final class Parts implements Separation.Independence {
  /** Computes a value from the estimates of all pieces. */
  private interface Recipe extends Function<List<Estimate>, Estimate> {}

  /** An average that one system answers, and its place in that system's result. */
  private static final class Piece {
    private final Measure.Average average;
    private final BitSet timers;
    private int part;
    private int series;

    Piece(Measure.Average average, BitSet timers) {
      this.average = average;
      this.timers = timers;
    }
  }

  private final Task task;
  private final Dependencies dependencies;
  private final List<Measure> measures;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<List<Recipe>> recipes = new ArrayList<>();
  private final List<List<Piece>> groups;

  Parts(Task task, Dependencies dependencies, List<Measure> measures) {
    this.task = task;
    this.dependencies = dependencies;
    this.measures = measures;
    for (Measure measure : measures) {
      recipes.add(measure.averages().stream().map(this::recipeFor).toList());
    }
    groups = grouped();
  }

  int count() {
    return groups.size();
  }

  /** Builds one task for each part. */
  List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    BitSet unwatched = dependencies.mayStopTime();
    groups.forEach(group -> unwatched.andNot(group.get(0).timers));
    for (List<Piece> group : groups) {
      Slice slice = slice().keeping(tasks.isEmpty() ? unwatched : new BitSet());
      group.forEach(piece -> slice.serving(piece.average));
      tasks.add(new Task(slice.system(), queryFor(group), task.settings(), task.watch()));
    }
    return tasks;
  }

  private Slice slice() {
    return new Slice(task.system(), dependencies);
  }

  @Override
  public BitSet influencing(BitSet variables) {
    return dependencies.influencing(variables, new BitSet());
  }

  /** Parts that keep fixed periods can stay in step for ever, independent though they are. */
  @Override
  public boolean factorises(List<BitSet> parts) {
    return task.query() instanceof Query.Transient
        || parts.stream().filter(part -> part.stream().anyMatch(this::hasFixedDelay)).count() <= 1;
  }

  private boolean hasFixedDelay(int timer) {
    return task.system().timers().get(timer).delay() instanceof Delay.General general
        && general.points().stream().anyMatch(point -> point.time().signum() > 0);
  }

  private Recipe recipeFor(Measure.Average average) {
    // The integral of a constant factor is not that constant, so integrals are not taken apart.
    boolean integrated = task.query() instanceof Query.Transient query && query.cumulative();
    return average instanceof Measure.Mean mean && !integrated
        ? recipeFor(mean.function().separated(this))
        : piece(average);
  }

  private Recipe recipeFor(Separation separation) {
    if (separation instanceof Separation.Difference difference) {
      Recipe minuend = recipeFor(difference.minuend());
      Recipe subtrahend = recipeFor(difference.subtrahend());
      return values -> minuend.apply(values).plus(subtrahend.apply(values).negated());
    }
    if (separation instanceof Separation.Sum sum) {
      return folding(sum.terms(), Estimate::plus);
    }
    if (separation instanceof Separation.Product product) {
      return folding(product.factors(), Estimate::times);
    }
    StateFunction function = ((Separation.Whole) separation).function();
    if (function.variables().filter(BitSet::isEmpty).isPresent()) {
      double constant = function.valueIn(task.system().starts().get(0).state());
      return values -> new Estimate(constant, Math.ulp(constant));
    }
    return piece(new Measure.Mean(function));
  }

  private Recipe folding(List<Separation> operands, BinaryOperator<Estimate> operator) {
    List<Recipe> all = operands.stream().map(this::recipeFor).toList();
    return values -> all.stream().map(each -> each.apply(values)).reduce(operator).orElseThrow();
  }

  private Recipe piece(Measure.Average average) {
    int index = pieces.size();
    pieces.add(new Piece(average, slice().serving(average).timers()));
    return values -> values.get(index);
  }

  /** A piece joins any other that needs all of its timers anyway. */
  private List<List<Piece>> grouped() {
    List<Piece> largestFirst = new ArrayList<>(pieces);
    largestFirst.sort(Comparator.comparingInt(piece -> -piece.timers.cardinality()));
    List<List<Piece>> groups = new ArrayList<>();
    for (Piece piece : largestFirst) {
      while (piece.part < groups.size() && !covers(groups.get(piece.part).get(0), piece)) {
        piece.part++;
      }
      if (piece.part == groups.size()) {
        groups.add(new ArrayList<>());
      }
      piece.series = groups.get(piece.part).size();
      groups.get(piece.part).add(piece);
    }
    return groups;
  }

  private static boolean covers(Piece larger, Piece smaller) {
    return smaller.timers.stream().allMatch(larger.timers::get);
  }

  private Query queryFor(List<Piece> group) {
    if (task.query() instanceof Query.Transient query) {
      List<Reward> rewards = new ArrayList<>();
      group.forEach(
          piece -> rewards.add(new Reward("", ((Measure.Mean) piece.average).function())));
      return new Query.Transient(rewards, query.times(), null, query.cumulative());
    }
    List<Measure> plain = new ArrayList<>();
    group.forEach(piece -> plain.add(new Measure("", List.of(piece.average), all -> all.get(0))));
    return new Query.Steady(plain);
  }

  /** Returns the measures, given the result of each task. */
  List<Series> combined(List<Result> results) {
    List<List<Estimate>> columns = new ArrayList<>();
    measures.forEach(measure -> columns.add(new ArrayList<>()));
    for (int time = 0; time < Math.max(1, results.get(0).times().size()); time++) {
      List<Estimate> values = new ArrayList<>();
      for (Piece piece : pieces) {
        values.add(results.get(piece.part).measures().get(piece.series).estimates().get(time));
      }
      for (int index = 0; index < measures.size(); index++) {
        List<Estimate> averages =
            recipes.get(index).stream().map(each -> each.apply(values)).toList();
        columns.get(index).add(measures.get(index).formula().apply(averages));
      }
    }
    return IntStream.range(0, measures.size())
        .mapToObj(index -> new Series(measures.get(index).name(), columns.get(index)))
        .toList();
  }
}
