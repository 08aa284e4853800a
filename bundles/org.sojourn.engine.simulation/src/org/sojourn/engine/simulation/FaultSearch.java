package org.sojourn.engine.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.Timer;

/**
 * Looks for a short run to a fault that sampling has met.
 *
 * <p>Method: breadth first over the firings, with some sampled timings for each state. Every run
 * that it gives is possible. With exponential and immediate delays alone it is a shortest one.
 */
final class FaultSearch {
  private static final int MOST_VISITS = 100_000;
  private static final int CACHE = 50_000;
  private static final int[] TIMINGS_PER_STATE = {2, 32, 2048};

  private record Visit(
      @Nullable Visit parent, BitSet fired, int depth, State state, long[] times) {}

  private final Walker walker;
  private final Queue<Visit> open = new ArrayDeque<>();
  private final Map<State, Integer> timings = new HashMap<>();
  private int visits;
  private int shortest = Integer.MAX_VALUE;
  private ModelFault best;

  /** The end of the run that a fault would be blamed on. */
  private @Nullable Visit current;

  private FaultSearch(Subject subject, ModelFault met) {
    walker = new Walker(subject, CACHE);
    best = new ModelFault(met.location(), met.getMessage() + "; no short run to it was found");
  }

  /** Returns the fault with a run to it, or another fault that comes sooner. */
  static ModelFault explain(Subject subject, ModelFault met) {
    FaultSearch search = new FaultSearch(subject, met);
    for (int width : TIMINGS_PER_STATE) {
      try {
        search.search(width);
      } catch (ModelFault fault) {
        search.keep(fault);
      }
    }
    return search.best;
  }

  private void search(int width) {
    open.clear();
    timings.clear();
    visits = 0;
    for (int i = 0; i < width; i++) {
      for (Move move : walker.starts().moves()) {
        visit(null, move, 0, width);
      }
    }
    while (!open.isEmpty() && visits < MOST_VISITS && open.element().depth() + 1 < shortest) {
      Visit from = open.remove();
      List<Move> moves = new ArrayList<>();
      walker.restore(from.state(), from.times());
      long clockWait = walker.clockWait();
      for (int i = 0; clockWait > 1 && i < walker.node().exponentials.length; i++) {
        moves.addAll(List.of(walker.exponentialChoice(i).moves()));
      }
      int racing = moves.size();
      if (clockWait != Walker.NEVER) {
        moves.addAll(List.of(walker.clockChoice().moves()));
      }
      for (int i = 0; i < moves.size(); i++) {
        long wait = i < racing ? Detour.shortWait(clockWait - 1, walker.random()) : clockWait;
        visit(from, moves.get(i), wait, width);
      }
    }
  }

  /** Takes the move, and asks all about its target that could show a fault. */
  private void visit(@Nullable Visit from, Move move, long wait, int width) {
    State state = move.outcome.next();
    if (timings.merge(state, 1, Integer::sum) > width) {
      return;
    }
    visits++;
    int depth = from == null ? 0 : from.depth() + 1;
    Visit visit = new Visit(from, move.outcome.fired(), depth, state, walker.remaining.clone());
    current = visit;
    boolean anywhere = walker.random().nextBoolean();
    if (from == null) {
      walker.begin(move, anywhere);
    } else {
      walker.restore(from.state(), from.times());
      walker.take(move, wait, anywhere);
    }
    System.arraycopy(walker.remaining, 0, visit.times(), 0, walker.remaining.length);
    long clockWait = walker.clockWait();
    if (clockWait != Walker.NEVER) {
      walker.clockChoice();
    }
    if (clockWait > 0) {
      walker.values();
      for (int i = 0; i < walker.node().exponentials.length; i++) {
        walker.exponentialChoice(i);
      }
    } else if (!walker.node().escapable) {
      walker.node().escapable = TimelessLoop.check(walker);
    }
    open.add(visit);
  }

  private void keep(ModelFault fault) {
    List<String> run = new ArrayList<>();
    List<Timer> timers = walker.subject.system().timers();
    for (Visit visit = current; visit != null && visit.depth() > 0; visit = visit.parent()) {
      run.add(
          visit.fired().stream()
              .mapToObj(timer -> timers.get(timer).name())
              .collect(Collectors.joining(" & ")));
    }
    Collections.reverse(run);
    if (run.size() < shortest) {
      shortest = run.size();
      best = fault.after(run);
    }
  }
}
