package org.sojourn.benchmarks;

import java.util.List;

/**
 * What is measured. Sirio is told which markings the reward needs, as that spares it work, and
 * Sojourn is asked for the accuracy that Sirio reaches, or for one near rounding if that is exact.
 */
final class Works {
  static final List<Work> ALL =
      List.of(workflow(), rejuvenation(), tramStop(), queue(), kanban(), deterministicQueue());

  private Works() {}

  private static Work workflow() {
    Grid times = new Grid("8", "0.1");
    return new Work(
        "workflow",
        "workflow.sjn, forward, to 8 by 0.1",
        () -> new SojournRuns("workflow.sjn", "forward", 1e-13).transientOver(times, "Done"),
        () -> SirioRuns.forward(SirioNets.workflow(), times, "Done", "0"),
        () -> References.workflow(times));
  }

  private static Work rejuvenation() {
    Grid times = new Grid("1344", "0.1");
    return new Work(
        "rejuvenation",
        "rejuvenation.sjn, regenerative, to 1344 by 0.1",
        () ->
            new SojournRuns("rejuvenation.sjn", "regenerative", 1e-5)
                .transientOver(times, "unavailable"),
        () ->
            SirioRuns.regenerative(
                SirioNets.rejuvenation(), times, "Down > 0 || Detected > 0 || Rej > 0"),
        () -> References.rejuvenation(times));
  }

  private static Work tramStop() {
    return new Work(
        "tram-stop",
        "tram-stop.sjn, steady state",
        () ->
            new SojournRuns("tram-stop.sjn", "regenerative", 1e-8)
                .steady("waiting", "denial", "abandonment"),
        () -> SirioRuns.steady(SirioNets.tramStop(), "Queue", "Queue > 10", "Queue == 20"),
        References::tramStop);
  }

  /** Sirio's regenerative analysis is off by 1e-2 at this step, so it runs its forward one. */
  private static Work queue() {
    Grid times = new Grid("10", "0.1");
    return new Work(
        "gg1k",
        "gg1k.sjn, to 10 by 0.1, error 1e-4",
        () -> new SojournRuns("gg1k.sjn", "auto", 1e-4).transientOver(times, "Jobs"),
        () -> SirioRuns.forward(SirioNets.queue(), times, "Jobs", "1e-4"),
        () -> References.queue(times));
  }

  /** Parts enter at the rate 1 whenever the first cell has a free card. */
  private static Work kanban() {
    return new Work(
        "kanban",
        "kanban.sjn, steady state of 4,600 markings",
        () -> new SojournRuns("kanban.sjn", "auto", 1e-12).steady("cell1", "parts"),
        () -> SirioRuns.markovSteady(SirioNets.kanban(), "m1 + back1 + out1", "kan1 > 0"),
        References::kanban);
  }

  private static Work deterministicQueue() {
    return new Work(
        "md1k",
        "md1k.sjn, steady state",
        () -> new SojournRuns("md1k.sjn", "auto", 1e-11).steady("Jobs", "Jobs == K"),
        () -> SirioRuns.steady(SirioNets.deterministicQueue(), "Jobs", "Jobs == 20"),
        References::deterministicQueue);
  }
}
