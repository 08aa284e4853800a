package org.sojourn.engine.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.engine.simulation.Simulations.assertHolds;
import static org.sojourn.engine.simulation.Simulations.assertSays;
import static org.sojourn.engine.simulation.Simulations.at;
import static org.sojourn.engine.simulation.Simulations.first;
import static org.sojourn.engine.simulation.Simulations.net;
import static org.sojourn.engine.simulation.Simulations.refusal;
import static org.sojourn.engine.simulation.Simulations.settings;
import static org.sojourn.engine.simulation.Simulations.solve;
import static org.sojourn.engine.simulation.Simulations.steady;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import javax.management.JMException;
import javax.management.ObjectName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Settings;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.compiler.Model;

/** What holds for every query: seeds, coverage, faults and limits. */
class EngineTest {
  private static final String QUEUE =
      """
      place Jobs
      transition arrive: -> Jobs { delay uniform(0, 2) inhibit 5 * Jobs }
      transition serve: Jobs -> { delay exponential(1) }
      """;

  private static String fault(String body) {
    return assertThrows(ModelFault.class, () -> steady(body, 0.01)).getMessage();
  }

  private static long allocatedBytes() throws JMException {
    ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(threads, "CurrentThreadAllocatedBytes");
  }

  @Test
  void oneSeedGivesOneResultWhateverTheThreadsAndTheCache() {
    Model model = net(QUEUE);
    for (Query query : List.of(model.steady(List.of("Jobs")), at(model, "Jobs", "3"))) {
      Result alone =
          solve(model.system(), query, new Settings("simulation", 0.01, null, null, 7, 1));
      Result many = solve(model.system(), query, new Settings("simulation", 0.01, null, 12, 7, 5));
      assertEquals(alone.measures(), many.measures());
      assertEquals(alone.statistics(), many.statistics());
      assertNotEquals(alone.measures(), solve(model.system(), query, settings(0.01, 8)).measures());
    }
  }

  @Property(tries = 30, seed = "1")
  void intervalsCoverRareEvents(@ForAll @IntRange(min = 1, max = 3000) int size) {
    // The chance of a miss is summed exactly over the Poisson counts of 100,000 runs.
    double expected = size * size / 1e5;
    double runs = 1e5;
    double missed = 0;
    double chance = Math.exp(-expected);
    for (int count = 0; count < 400; count++) {
      double share = count / runs;
      double error = Confidence.halfWidth(runs, share * (1 - share), Math.min(count, 1), 1);
      missed += Math.abs(share - expected / runs) > error ? chance : 0;
      chance *= expected / (count + 1);
    }
    assertTrue(missed < 0.01, "missed " + missed);
  }

  @Test
  void intervalsCoverDespiteStoppingEarly() {
    Model model = net("place A = 1 transition t: A -> { delay exponential(1) }");
    Query query = at(model, "A", "1");
    int misses = 0;
    for (int seed = 0; seed < 100; seed++) {
      Estimate estimate = first(solve(model.system(), query, settings(4e-3, seed)));
      misses += Math.abs(estimate.value() - Math.exp(-1)) > estimate.error() ? 1 : 0;
    }
    assertTrue(misses <= 4, misses + " misses");
  }

  @Test
  void firingsAllocateNothing() throws JMException {
    Walker walker = new Walker(Subject.of(net(QUEUE).system(), null, List.of()), 1000);
    Chain chain = new Chain(walker, false, new int[0]);
    walker.start();
    chain.skip(10_000);
    // The first call sets up the server, and only the second is quiet.
    allocatedBytes();
    long before = allocatedBytes();
    chain.skip(1_000_000);
    assertTrue(allocatedBytes() - before < 500_000);
  }

  @Test
  void aNegativeCountComesWithAShortestRun() {
    String message =
        fault(
            """
            place Stock = 5
            transition idle: -> { delay exponential(100) }
            transition sell: -> { delay exponential(1) update Stock = Stock - 2 }
            """);
    assertSays(message, "Stock");
    assertTrue(message.endsWith("a shortest run to it: sell, sell"), message);
  }

  @Test
  void aTimelessLoopIsNamed() {
    String message =
        fault(
            """
            place A = 1, B, C
            transition start: A -> B { delay exponential(1) }
            transition ping: B -> C { }
            transition pong: C -> B { }
            """);
    assertSays(message, "'ping' and 'pong'");
    assertTrue(message.endsWith("a shortest run to it: start"), message);
  }

  @Test
  void aLongLoopOfImmediatesWithAWayOutIsNoFault() {
    Model model =
        net(
            """
            place A = 1, B
            transition spin: A -> A { weight 500 }
            transition leave: A -> B { }
            """);
    assertHolds(solve(model, at(model, "B", "0"), 0.01), 1);
  }

  @Test
  void aPlaceThatDriftsUpwardIsNamed() {
    String flood =
        """
        place Backlog
        transition arrive: -> Backlog { delay uniform(0, 1) }
        transition serve: Backlog -> { delay exponential(1) }
        """;
    assertSays(refusal(() -> steady(flood, 1e-3)), "'Backlog' seems to grow");
  }

  @Test
  void intervalDelaysAreRefusedByName() {
    String vague = "place A = 1 transition t: A -> { delay interval(1, 2) }";
    assertSays(refusal(() -> steady(vague, 1e-3)), "'t' has an interval");
  }

  @Test
  void timesThatNoTickCanHoldAreRefused() {
    String spread =
        """
        place A
        transition a: -> A { delay uniform(0, 1e-9) inhibit A }
        transition b: A -> { delay uniform(0, 1e9) }
        """;
    assertSays(refusal(() -> steady(spread, 1e-3)), "'a' is too fine");
  }

  @Test
  void anAccuracyOutOfReachLeavesAPartialResultThatHolds() {
    Model model = net("place A = 1 transition t: A -> { delay uniform(0, 4) }");
    Settings greedy = new Settings("simulation", 1e-9, null, null, 1, 1);
    LimitException limit =
        assertThrows(
            LimitException.class, () -> solve(model.system(), at(model, "A", "1"), greedy));
    assertHolds(Objects.requireNonNull(limit.partial()), 0.75);
  }
}
