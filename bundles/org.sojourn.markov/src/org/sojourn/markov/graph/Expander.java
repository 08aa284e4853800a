package org.sojourn.markov.graph;

import static org.sojourn.markov.graph.StateStore.ABSENT;
import static org.sojourn.markov.graph.TimerKinds.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Outcome;
import org.sojourn.analysis.system.State;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.graph.Instant.Ends;
import org.sojourn.markov.graph.Instant.Landing;
import org.sojourn.markov.graph.Steps.Point;

/** Finds the edges of states that last, passing through those that do not. It serves one thread. */
final class Expander {
  private static final int MOST_REMEMBERED_LANDINGS = 1 << 12;

  final Rows rows;
  private final Steps steps;
  private final Bookkeeping bookkeeping;
  private final StateStore store;
  private final Crew crew;
  private final Map<Point, Ends> remembered = new HashMap<>();
  private int rememberedLandings;
  private long[] key = {};

  Expander(Steps steps, Bookkeeping bookkeeping, StateStore store, Crew crew, int capacity) {
    this.steps = steps;
    this.bookkeeping = bookkeeping;
    this.store = store;
    this.crew = crew;
    this.rows = new Rows(capacity, bookkeeping.accounts());
  }

  /** Appends a state to the rows; a {@code frozen} one gets no edges. */
  void expand(State state, boolean frozen) {
    if (key.length != store.words()) {
      key = new long[store.words()];
    }
    try {
      int before = rows.edges;
      int general = frozen || steps.stopsIn(state) ? NONE : addEdges(state);
      if (rows.edges == before) {
        bookkeeping.forEverIn(state, rows.accrued, rows.at(rows.states, false));
      } else {
        bookkeeping.whileIn(state, rows.accrued, rows.at(rows.states, false));
      }
      rows.endState(general);
    } catch (ModelFault fault) {
      throw new Misstep(fault, Set.of(state));
    }
  }

  /** Returns the general timer that runs in the state. */
  private int addEdges(State state) {
    BitSet active = steps.system.active(state);
    BitSet generals = Steps.common(active, steps.kinds.general());
    BitSet running = steps.system.progressing(state, active);
    int general = generals.isEmpty() ? NONE : soleRunning(generals, running);
    for (int timer = running.nextSetBit(0); timer >= 0; timer = running.nextSetBit(timer + 1)) {
      double rate = steps.kinds.exponential().get(timer) ? steps.system.rate(state, timer) : 0;
      Outcome sole = rate > 0 && general == NONE ? steps.soleOutcome(state, timer) : null;
      if (sole != null) {
        follow(sole, rate, NONE, false);
      } else if (rate > 0 || timer == general) {
        for (Outcome firing : steps.outcomes(state, timer)) {
          boolean expiry = timer == general;
          follow(
              firing, expiry ? firing.probability() : rate * firing.probability(), general, expiry);
        }
      }
    }
    return general;
  }

  private int soleRunning(BitSet generals, BitSet running) {
    int general = generals.nextSetBit(0);
    if (generals.cardinality() == 1 && running.get(general)) {
      return general;
    }
    if (generals.cardinality() > 1) {
      rows.concurrent.or(generals);
    }
    generals.andNot(running);
    rows.suspended.or(generals);
    return NONE;
  }

  private void follow(Outcome firing, double weight, int general, boolean expiry) {
    int at = rows.at(rows.states, expiry);
    bookkeeping.onFiring(firing, weight, rows.accrued, at);
    if (steps.everyStateLasts()
        || (steps.lastingIsCertain() && store.find(firing.next(), key) != ABSENT)) {
      boolean kept = general == NONE || firing.kept().get(general);
      rows.add(move(expiry, kept), weight, firing.next());
      return;
    }
    Ends ends = ends(steps.after(firing, general));
    rows.noise = Math.max(rows.noise, ends.noise());
    for (int account = 0; account < rows.accounts; account++) {
      rows.accrued[at + account] += weight * ends.accrued()[account];
    }
    for (Landing landing : ends.landings()) {
      State target = landing.point().state();
      Move move = move(expiry, landing.point().running() == general);
      rows.add(move, weight * landing.probability(), target);
    }
  }

  private static Move move(boolean expiry, boolean kept) {
    if (expiry) {
      return Move.EXPIRY;
    }
    return kept ? Move.ONWARD : Move.INTERRUPTION;
  }

  private Ends ends(Point point) {
    Ends ends = remembered.get(point);
    if (ends == null) {
      ends = new Instant(steps, point, crew).ends(bookkeeping);
      if (rememberedLandings > MOST_REMEMBERED_LANDINGS) {
        remembered.clear();
        rememberedLandings = 0;
      }
      rememberedLandings += ends.landings().size();
      remembered.put(point, ends);
    }
    return ends;
  }
}
