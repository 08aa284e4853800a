package org.sojourn.engine.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sojourn.engine.simulation.Simulations.assertHolds;
import static org.sojourn.engine.simulation.Simulations.net;
import static org.sojourn.engine.simulation.Simulations.solve;
import static org.sojourn.engine.simulation.Simulations.steady;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.Task;
import org.sojourn.analysis.Watch;
import org.sojourn.compiler.Model;

/** Long-run averages against closed forms. */
class SteadyTest {
  @Test
  void unboundedQueueFollowsPollaczekAndKhinchine() {
    String queue =
        """
        place Jobs
        transition arrive: -> Jobs { delay exponential(0.5) }
        transition serve: Jobs -> { delay deterministic(1) }
        measure wait = mean(Jobs) / throughput(serve)
        """;
    assertHolds(steady(queue, 0.03, "Jobs", "throughput(serve)", "wait"), 0.75, 0.5, 1.5);
  }

  @Test
  void preemptedWorkResumes() {
    // The high job holds the processor a third of the time; the rest serves jobs of mean 2.
    String tasks =
        """
        resource cpu
        place Idle = 1, High
        transition release: Idle -> High { delay exponential(0.5) }
        transition high: High -> Idle { delay uniform(0, 2) uses cpu priority 1 }
        transition low: -> { delay triangular(1, 2, 3) uses cpu priority 2 }
        """;
    assertHolds(steady(tasks, 2e-3, "High", "throughput(low)"), 1.0 / 3, 1.0 / 3);
  }

  @Test
  void closedClassesOfUnlikePaceCountByTheirProbability() {
    String classes =
        """
        place Start = 1, Fast, Slow, Dead
        transition fast: Start -> Fast { delay exponential(1) }
        transition slow: Start -> Slow { delay exponential(2) }
        transition die: Start -> Dead { delay exponential(5) }
        transition spin: Fast -> Fast { delay exponential(1000) }
        transition crawl: Slow -> Slow { delay uniform(100, 200) }
        """;
    assertHolds(steady(classes, 0.01, "Fast", "Slow", "Dead"), 0.125, 0.25, 0.625);
  }

  @Test
  void aLateDeadlockTakesAllTheWeight() {
    String wearing =
        """
        place Up = 1
        transition work: Up -> Up { delay uniform(0, 1) }
        transition fail: Up -> { delay exponential(0.001) }
        """;
    assertHolds(steady(wearing, 0.01, "Up"), 0);
  }

  @Property(tries = 5, seed = "1")
  void periodicBehaviourIsAveragedOverItsPhases(
      @ForAll @IntRange(min = 1, max = 30) int on, @ForAll @IntRange(min = 1, max = 30) int off) {
    String blinker =
        """
        place On = 1, Off
        transition stop: On -> Off { delay deterministic(%s / 10) }
        transition go: Off -> On { delay deterministic(%s / 10) }
        transition tick: -> { delay deterministic(0.1) }
        """
            .formatted(on, off);
    assertHolds(steady(blinker, 2e-3, "On"), (double) on / (on + off));
  }

  @Test
  void aSlowBeatOfTwoPeriodsIsNotTakenForTheLongRun() {
    // Both are on half of the time at first, but a quarter of it once they have drifted apart.
    String beat =
        """
        place A = 1, B, C = 1, D
        transition a: A -> B { delay deterministic(1) }
        transition b: B -> A { delay deterministic(1) }
        transition c: C -> D { delay deterministic(1.00001) }
        transition d: D -> C { delay deterministic(1.00001) }
        """;
    Model model = net(beat);
    Averages averages = new Averages(model.steady(List.of("A * C")).measures());
    Subject subject = Subject.of(model.system(), null, averages.functions());
    Task task =
        new Task(
            model.system(),
            model.steady(List.of()),
            Simulations.settings(0.01, 1),
            new Watch(Monitor.SILENT, null));
    SteadyRuns runs = new SteadyRuns(model.system(), averages, false, LongRun.TRIAL_WARM_UP, 0.01);
    try (Campaign campaign = new Campaign(task, subject)) {
      assertFalse(campaign.tryOut(runs, Settling.FEWEST_PAIRS));
    }
    assertEquals("'A * C' still falls", runs.objection());
  }

  @Test
  void slowModesUnderFastFirings() {
    String modes =
        """
        place A = 1, B
        transition noise: -> { delay exponential(1) }
        transition toB: A -> B { delay exponential(0.003) }
        transition toA: B -> A { delay exponential(0.001) }
        """;
    assertHolds(steady(modes, 0.02, "B"), 0.75);
  }

  @Test
  void aLongTimerIsWaitedFor() {
    String waiting =
        """
        place Before = 1, After
        transition noise: -> { delay uniform(0, 2) }
        transition change: Before -> After { delay deterministic(2000) }
        """;
    assertHolds(steady(waiting, 0.02, "After"), 1);
  }

  @Test
  void aBufferThatIsSlowToFillIsNotRefused() {
    // The free room is geometric with ratio 1/2.
    String overloaded =
        """
        place Jobs
        transition arrive: -> Jobs { delay exponential(2) inhibit 1000 * Jobs }
        transition serve: Jobs -> { delay exponential(1) }
        """;
    assertHolds(steady(overloaded, 0.02, "Jobs == 1000"), 0.5);
  }

  @Test
  void embeddedAveragesCountImmediateFirings() {
    Model model =
        net(
            """
            place A = 1, B, C
            transition a: A -> B { delay exponential(1) }
            transition b: B -> C { }
            transition c: C -> A { delay deterministic(100) }
            """);
    List<Measure> measures = model.steady(List.of("B", "throughput(b)")).measures();
    assertHolds(solve(model, new Query.Steady(measures, true), 1e-3), 1.0 / 3, 1.0 / 3);
  }
}
