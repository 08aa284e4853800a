package org.sojourn.engine.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Obstacles;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Task;

/**
 * Finds the least or greatest time from a firing of one timer to the next firing of another.
 *
 * <p>Method: a watch starts at each firing of the first timer in the class graph, and is carried as
 * one more slot until the second fires. The time has no bound if meanwhile there is a deadlock, a
 * wait of any length, or a cycle that comes back to the same timings with more on the watch.
 *
 * <p>Guarantee: with a complete graph and no {@link #isCutShort}, no run is more extreme than the
 * finding. In polyhedra, complete or not, runs attain the finding or come arbitrarily close.
 */
final class Stopwatch {
  private static final int SHORT_CYCLE = 64;
  private static final int MOST_FINDINGS = 48;

  private final Task task;
  private final Successors successors;
  private final Query.Bounds query;
  private final Extreme extreme;
  private final ClassStore store = ClassStore.byInclusion();
  private final Queue<StateClass> open = new ArrayDeque<>();

  /** The most extreme findings, in that order. */
  private final List<Finding> findings = new ArrayList<>();

  Stopwatch(Task task, Successors successors, Query.Bounds query, Extreme extreme) {
    this.task = task;
    this.successors = successors;
    this.query = query;
    this.extreme = extreme;
  }

  /** Searches about {@code limit} classes; returns null if no time was measured. */
  @Nullable Finding search(ClassGraph graph, int limit) {
    Transfer.Source started = new Transfer.Fresh(extreme.start());
    for (int i = 0; i < graph.classes().size() && !isEndless(); i++) {
      task.watch().check("timing runs", Double.NaN);
      if (!graph.isSuperseded(graph.classes().get(i))
          && graph.edges(i).stream().anyMatch(edge -> fires(edge.firing(), query.from()))) {
        for (StateClass next : successors.of(graph.classes().get(i))) {
          if (fires(next.firing, query.from())) {
            admit(next.with(next.transfer.with(started)));
          }
        }
      }
    }
    for (int count = 0; count < limit && isCutShort(); ) {
      task.watch().check("timing runs", Double.NaN);
      StateClass from = open.remove();
      if (store.replacementOf(from) == null) {
        expand(from);
        count++;
      }
    }
    return findings.isEmpty() ? null : findings.get(0);
  }

  boolean isCutShort() {
    return !open.isEmpty() && !isEndless();
  }

  /** Follows the most extreme paths in polyhedra, and returns the most that one shows, if any. */
  @Nullable Finding confirm() {
    Finding shown = null;
    for (Finding claimed : findings) {
      Finding exact = extreme.prefers(claimed, shown) ? confirm(claimed) : null;
      if (exact != null && extreme.prefers(exact, shown)) {
        shown = exact;
      }
    }
    return shown;
  }

  private @Nullable Finding confirm(Finding claimed) {
    StateClass end = claimed.end().exactly(task.watch());
    if (end == null) {
      return null;
    }
    return isWatched(end.parent) && fires(end.firing, query.to())
        ? read(end)
        : endless(end, Integer.MAX_VALUE);
  }

  private boolean isEndless() {
    return !findings.isEmpty() && findings.get(0).time() == null;
  }

  private static boolean fires(Firing firing, int timer) {
    return firing.outcome().fired().get(timer);
  }

  private static boolean isWatched(@Nullable StateClass at) {
    return at != null && at.domain.last() > at.scene.timers().length;
  }

  private void expand(StateClass from) {
    Transfer.Source watch = new Transfer.Kept(from.domain.last(), true);
    for (StateClass next : successors.of(from)) {
      if (fires(next.firing, query.to())) {
        note(read(next.with(new Transfer(next.transfer.due(), List.of(watch)))));
      } else {
        admit(next);
      }
    }
  }

  private void admit(StateClass found) {
    if (store.covering(found) != null) {
      return;
    }
    // A class that closes a cycle covers an ancestor, which is most often still in the store.
    int longestCycle = store.add(found) ? Integer.MAX_VALUE : SHORT_CYCLE;
    if (extreme == Extreme.WORST) {
      note(endless(found, longestCycle));
    }
    open.add(found);
  }

  private void note(@Nullable Finding candidate) {
    if (candidate != null) {
      int place = findings.size();
      while (place > 0 && extreme.prefers(candidate, findings.get(place - 1))) {
        place--;
      }
      findings.add(place, candidate);
      findings.subList(Math.min(findings.size(), MOST_FINDINGS), findings.size()).clear();
    }
  }

  /** Reads the watch once it is the only slot left. */
  private Finding read(StateClass end) {
    return extreme == Extreme.WORST && end.domain.isWatchEndless()
        ? waiting(end)
        : new Finding(end, end.domain.watch(), "");
  }

  private Finding waiting(StateClass end) {
    return new Finding(
        end,
        null,
        "the delay of '%s' has no upper bound".formatted(end.firing.name(task.system())));
  }

  private @Nullable Finding endless(StateClass end, int longestCycle) {
    if (end.scene.isDeadlock()) {
      return new Finding(
          end, null, "a run can end in the deadlock " + task.system().describe(end.scene.state()));
    }
    if (end.domain.isWatchEndless()) {
      return waiting(end);
    }
    BitSet fired = (BitSet) end.firing.outcome().fired().clone();
    int steps = 0;
    for (StateClass at = end.parent;
        at != null && isWatched(at) && steps++ < longestCycle;
        at = at.parent) {
      if (at.scene.state().equals(end.scene.state())
          && end.domain.covers(at.domain.oneTickLater())) {
        return new Finding(
            end, null, Obstacles.names(task.system(), fired) + " can go on firing for ever");
      }
      fired.or(at.firing.outcome().fired());
    }
    return null;
  }
}
