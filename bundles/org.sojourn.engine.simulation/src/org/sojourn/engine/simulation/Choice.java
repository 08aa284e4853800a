package org.sojourn.engine.simulation;

import java.util.List;
import java.util.SplittableRandom;
import org.sojourn.analysis.system.Outcome;

/** The moves that may follow when some timers are due. */
record Choice(Move[] moves, Lottery lottery) {
  static Choice among(List<Outcome> outcomes) {
    Move[] moves = new Move[outcomes.size()];
    double[] weights = new double[moves.length];
    for (int i = 0; i < moves.length; i++) {
      moves[i] = new Move(outcomes.get(i));
      weights[i] = outcomes.get(i).probability();
    }
    return new Choice(moves, new Lottery(weights));
  }

  Move draw(SplittableRandom random) {
    return moves[lottery.draw(random)];
  }
}
