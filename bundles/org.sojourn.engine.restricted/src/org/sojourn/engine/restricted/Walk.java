package org.sojourn.engine.restricted;

import org.sojourn.markov.chain.Crew;

/**
 * The uniformized chain under one timer, step by step from a regeneration. It serves one thread.
 */
final class Walk {
  private static final int WORK_BETWEEN_POLLS = 1 << 16;

  private final Subordination chains;
  private final Crew crew;
  private SparseVector now;
  private SparseVector next;
  private double rate;
  private int work;

  Walk(Subordination chains, Crew crew) {
    this.chains = chains;
    this.crew = crew;
    now = new SparseVector(chains.graph.size());
    next = new SparseVector(chains.graph.size());
  }

  /** Begins in a state, with steps at a rate that no state of its chain exceeds. */
  void begin(int state, double stepRate) {
    rate = stepRate;
    now.clear();
    now.add(state, 1);
  }

  /** Returns the probability of being in each state without having left the chain. */
  SparseVector now() {
    return now;
  }

  /** Takes a step without the states less likely than {@code least}, and returns their mass. */
  double step(double least) {
    work += now.size() + 1;
    if (work > WORK_BETWEEN_POLLS) {
      work = 0;
      crew.check();
    }
    double dropped = 0;
    next.clear();
    for (int entry = 0; entry < now.size(); entry++) {
      int state = now.state(entry);
      double mass = now.value(entry);
      if (mass < least) {
        dropped += mass;
      } else {
        double share = mass / rate;
        next.add(state, share * (rate - chains.totals[state]));
        next.add(chains.within, state, share);
      }
    }
    SparseVector old = now;
    now = next;
    next = old;
    return dropped;
  }
}
