package org.sojourn.markov.chain;

import java.util.ArrayList;
import java.util.List;

/**
 * A Markov chain with accounts, whose long-run averages are ratios to the first, the clock. Either
 * the weights are rates and the amounts are per unit of time, or they are probabilities and the
 * amounts are per visit; rows of both kinds may be mixed.
 *
 * @param moves has no edge from a state to itself
 * @param accounts the first is positive in every state
 * @param noise bounds the relative error of every weight and amount
 * @param doubt bounds the weight that a row may lack, per unit of its clock
 */
public record RewardChain(Chain moves, List<Account> accounts, double noise, double doubt) {
  Account clock() {
    return accounts.get(0);
  }

  /** Returns a closed part of this chain; {@code positions} numbers the states within it. */
  RewardChain part(int[] states, int[] positions) {
    if (states.length == moves.size()) {
      return this;
    }
    Chain.Builder rows = new Chain.Builder();
    for (int state : states) {
      for (int edge = moves.begin(state); edge < moves.end(state); edge++) {
        rows.add(positions[moves.target(edge)], moves.weight(edge));
      }
      rows.endRow();
    }
    List<Account> selected = new ArrayList<>();
    for (Account account : accounts) {
      selected.add(account.select(states, 0));
    }
    return new RewardChain(rows.build(), selected, noise, doubt);
  }
}
