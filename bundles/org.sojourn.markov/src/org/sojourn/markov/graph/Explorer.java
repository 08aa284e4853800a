package org.sojourn.markov.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.TimedSystem;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.Chain;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Instant.Ends;
import org.sojourn.markov.graph.Instant.Landing;

/**
 * Builds a {@link StateGraph} breadth first. Threads expand slices of the queue and one merges them
 * in order, so the graph does not depend on the number of threads.
 */
public final class Explorer {
  private static final int SLICE = 256;
  private static final int SLICES = 32;
  private static final int STATES_BEFORE_THREADS = 20_000;
  private static final int STATES_AFTER_CONFLICT = 2000;
  private static final int MOST_STATES = 1 << 28;
  private static final long MOST_EDGES = 1 << 30;
  private static final long BYTES_PER_EDGE = 30;
  private static final long BYTES_PER_STATE = 200;

  private final Steps steps;
  private final Bookkeeping bookkeeping;
  private final Crew crew;
  private final int mostStates;
  private final Frontier frontier;
  private final StateStore store;
  private final List<Expander> expanders = new ArrayList<>();
  private final Chain.Builder onward = new Chain.Builder();
  private final Chain.Builder interruptions = new Chain.Builder();
  private final Chain.Builder expiries = new Chain.Builder();
  private final Columns accrualRates;
  private final Columns accrualAtExpiry;
  private final BitSet concurrent = new BitSet();
  private final BitSet suspended = new BitSet();
  private int[] generalTimers = new int[16];
  private double[] start = {};
  private double noise;
  private int greatestDegree;
  private int expanded;

  /** Prepares one exploration, which raises the ceilings of variables that seem bounded. */
  public Explorer(TimedSystem system, Scope scope, Ceilings ceilings, int mostStates, Crew crew) {
    this.steps = new Steps(system, scope.stop());
    this.bookkeeping = scope.bookkeeping();
    this.crew = crew;
    this.mostStates = Math.min(mostStates, MOST_STATES);
    this.frontier = new Frontier(steps, scope, ceilings, crew);
    this.store = frontier.store;
    this.accrualRates = new Columns(bookkeeping.accounts());
    this.accrualAtExpiry = new Columns(bookkeeping.accounts());
  }

  /**
   * Returns the graph.
   *
   * @throws TimerConflict if a state that lasts has several general timers, or a suspended one
   * @throws LimitException if states, memory or time run out
   */
  public StateGraph explore() {
    crew.announce("finding the states");
    try {
      begin();
      int lastLook = Integer.MAX_VALUE;
      while (expanded < store.size() && expanded < lastLook) {
        crew.check();
        expandBatch();
        if (hasConflict()) {
          lastLook = Math.min(lastLook, expanded + STATES_AFTER_CONFLICT);
        } else {
          checkRoom();
        }
      }
    } catch (Misstep misstep) {
      throw misstep.explained(steps, crew);
    }
    if (hasConflict()) {
      throw new TimerConflict(steps.system, concurrent, suspended);
    }
    return new StateGraph(
        List.of(onward.build(), interruptions.build(), expiries.build()),
        generalTimers,
        Arrays.copyOf(start, expanded),
        accrualRates.finish(expanded),
        accrualAtExpiry.finish(expanded),
        frontier.stopped,
        frontier.cuts(),
        noise + (greatestDegree + 4) * Accuracy.ROUNDING);
  }

  private boolean hasConflict() {
    return !concurrent.isEmpty() || !suspended.isEmpty();
  }

  private void begin() {
    for (TimedSystem.Start first : steps.system.starts()) {
      Ends ends = new Instant(steps, Steps.fresh(first.state()), crew).ends(bookkeeping);
      noise = Math.max(noise, ends.noise());
      for (Landing landing : ends.landings()) {
        int number = frontier.admit(landing.point().state(), Frontier.NO_SOURCE);
        start = number < start.length ? start : Arrays.copyOf(start, 2 * number + 1);
        start[number] += first.probability() * landing.probability();
      }
    }
  }

  private void expandBatch() {
    int from = expanded;
    int to = Math.min(store.size(), from + SLICE * SLICES);
    int slices = (to - from + SLICE - 1) / SLICE;
    while (expanders.size() < slices) {
      expanders.add(new Expander(steps, bookkeeping, store, crew, SLICE));
    }
    crew.run(
        slices,
        slices > 2 && from > STATES_BEFORE_THREADS,
        slice -> {
          int first = from + slice * SLICE;
          expandSlice(expanders.get(slice), first, Math.min(to, first + SLICE));
        });
    for (int slice = 0; slice < slices; slice++) {
      merge(expanders.get(slice).rows);
    }
  }

  private void expandSlice(Expander expander, int from, int to) {
    expander.rows.clear();
    try {
      for (int number = from; number < to; number++) {
        expander.expand(store.get(number), frontier.frozen.get(number));
      }
    } catch (Misstep misstep) {
      // Thrown when its turn comes, so that the same fault is reported on every run.
      expander.rows.failure = misstep;
    }
    store.findAll(expander.rows.targets, expander.rows.edges, expander.rows.numbers);
  }

  private void merge(Rows rows) {
    for (int row = 0; row < rows.states; row++) {
      mergeState(rows, row);
    }
    noise = Math.max(noise, rows.noise);
    concurrent.or(rows.concurrent);
    suspended.or(rows.suspended);
    if (rows.failure != null) {
      throw rows.failure;
    }
  }

  private void mergeState(Rows rows, int row) {
    int first = row == 0 ? 0 : rows.ends[row - 1];
    for (int edge = first; edge < rows.ends[row]; edge++) {
      int target = rows.numbers[edge];
      if (target == StateStore.ABSENT) {
        target = frontier.admit(rows.targets[edge], expanded);
      }
      if (rows.moves[edge] == Move.ONWARD) {
        onward.addUnlessLoop(target, rows.weights[edge]);
      } else {
        (rows.moves[edge] == Move.EXPIRY ? expiries : interruptions)
            .add(target, rows.weights[edge]);
      }
    }
    greatestDegree = Math.max(greatestDegree, rows.ends[row] - first);
    onward.endRow();
    interruptions.endRow();
    expiries.endRow();
    accrualRates.set(expanded, rows.accrued, rows.at(row, false));
    accrualAtExpiry.set(expanded, rows.accrued, rows.at(row, true));
    if (expanded == generalTimers.length) {
      generalTimers = Arrays.copyOf(generalTimers, 2 * expanded);
    }
    generalTimers[expanded++] = rows.generalTimers[row];
  }

  private void checkRoom() {
    if (store.size() > mostStates) {
      throw new LimitException(
          "there are more than %s states%s; try a larger --max-states, or --engine simulation"
              .formatted(mostStates, largest()));
    }
    long edges = (long) onward.edges() + interruptions.edges() + expiries.edges();
    long perState = BYTES_PER_STATE + 24L * store.words() + 6L * bookkeeping.accounts();
    long bytes = edges * BYTES_PER_EDGE + store.size() * perState;
    if (edges > MOST_EDGES || bytes > Runtime.getRuntime().maxMemory()) {
      throw new LimitException(
          "the memory is too small for more than %s states%s; try a larger Java heap, or %s"
              .formatted(store.size(), largest(), "--engine simulation"));
    }
  }

  private String largest() {
    State first = store.get(0);
    State last = store.get(store.size() - 1);
    List<String> names = steps.system.variables();
    String largest = "";
    long most = 0;
    for (int variable = 0; variable < names.size(); variable++) {
      long growth = (long) last.get(variable) - first.get(variable);
      if (growth > most) {
        most = growth;
        largest = ", in which '%s' grows to %s".formatted(names.get(variable), last.get(variable));
      }
    }
    return largest;
  }
}
