package org.sojourn.engine.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.engine.markov.Nets.assertEncloses;
import static org.sojourn.engine.markov.Nets.assertSays;
import static org.sojourn.engine.markov.Nets.net;
import static org.sojourn.engine.markov.Nets.queue;
import static org.sojourn.engine.markov.Nets.solve;
import static org.sojourn.engine.markov.Nets.steady;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.Model;

class LimitsTest {
  @Test
  void refusalNamesEveryGeneralTransition() {
    Model model =
        net(
            """
            place A = 1
            transition a: A -> A { delay uniform(0, 1) }
            transition b: A -> A { delay exponential(1) }
            transition c: A -> A { delay deterministic(1) }
            """);
    assertSays(
        assertThrows(LimitException.class, () -> steady(model, "A")), "'a' and 'c'", "--engine");
  }

  @Test
  void timelessLoopComesWithTheRunOfFewestFirings() {
    // The way through B waits only once, but has more firings.
    Model model =
        net(
            """
            place A = 1, B, C, D, Wait, X, Y
            transition detour: A -> B { delay exponential(1) }
            transition b: B -> C { } transition c: C -> D { } transition d: D -> X { }
            transition first: A -> Wait { delay exponential(1) }
            transition second: Wait -> X { delay exponential(1) }
            transition ping: X -> Y { } transition pong: Y -> X { }
            """);
    assertSays(
        assertThrows(ModelFault.class, () -> steady(model, "A")),
        "'ping' and 'pong'",
        "run to it: first, second");
  }

  @Test
  void negativeCountComesWithItsRun() {
    Model model = net("place S = 5 transition sell: -> { delay exponential(1) update S = S - 2 }");
    assertSays(assertThrows(ModelFault.class, () -> steady(model, "S")), "'S'", "sell, sell");
  }

  @Test
  void immediateSourceIsAFault() {
    Model model = net("place Heap transition pour: -> Heap { }");
    assertSays(assertThrows(ModelFault.class, () -> steady(model, "Heap")), "'pour'", "'Heap'");
  }

  @Test
  void limitOnStatesIsKept() {
    Model model = queue(0.5, "inhibit 100 * Jobs");
    Settings few = new Settings("auto", 1e-6, null, 50, 1, 0);
    assertSays(
        assertThrows(LimitException.class, () -> solve(model, model.steady(List.of()), few)),
        "more than 50 states",
        "'Jobs'");
  }

  @Test
  void accuracyBeyondRoundingGivesAPartialResultThatHolds() {
    Model model = queue(0.5, "inhibit 2 * Jobs");
    Settings absurd = Settings.DEFAULT.withError(1e-19);
    LimitException limit =
        assertThrows(LimitException.class, () -> solve(model, model.steady(List.of()), absurd));
    assertNotNull(limit.partial());
    assertEncloses(limit.partial(), 4 / 7.0);
  }

  @Test
  void cancellationEndsTheSolveAtTheNextPoll() {
    Model ring = Nets.ring(6, 18);
    Query query = ring.steady(List.of());
    int[] polls = {0};
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return ++polls[0] >= 5;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Nets.SOLVER.solve(ring.system(), query, Settings.DEFAULT, impatient));
    assertEquals(5, polls[0]);
  }
}
