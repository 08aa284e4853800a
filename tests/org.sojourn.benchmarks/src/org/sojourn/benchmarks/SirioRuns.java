package org.sojourn.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.oristool.models.gspn.GSPNSteadyState;
import org.oristool.models.stpn.RewardRate;
import org.oristool.models.stpn.TransientSolution;
import org.oristool.models.stpn.steady.RegSteadyState;
import org.oristool.models.stpn.trans.RegTransient;
import org.oristool.models.stpn.trans.TreeTransient;
import org.oristool.petrinet.Marking;
import org.oristool.petrinet.MarkingCondition;

/** Solves with Sirio. Only the probabilities of markings are timed, not their sum into a reward. */
final class SirioRuns {
  private SirioRuns() {}

  /** Stops at {@code error}, likeliest classes first. With 0 the whole tree must be finite. */
  static Run forward(SirioNet net, Grid grid, String reward, String error) {
    TreeTransient.Builder analysis =
        TreeTransient.builder()
            .timeBound(grid.end())
            .timeStep(grid.step())
            .evaluateByClass(true)
            .markingFilter(earning(reward));
    if (new BigDecimal(error).signum() > 0) {
      analysis.greedyPolicy(grid.end(), new BigDecimal(error));
    }
    return curve(() -> analysis.build().compute(net.net, net.marking), reward);
  }

  static Run regenerative(SirioNet net, Grid grid, String reward) {
    RegTransient.Builder analysis =
        RegTransient.builder()
            .timeBound(grid.end())
            .timeStep(grid.step())
            .markingFilter(earning(reward));
    return curve(() -> analysis.build().compute(net.net, net.marking), reward);
  }

  static Run steady(SirioNet net, String... rewards) {
    return means(
        () -> RegSteadyState.builder().build().compute(net.net, net.marking).getSteadyState(),
        rewards);
  }

  static Run markovSteady(SirioNet net, String... rewards) {
    return means(() -> GSPNSteadyState.builder().build().compute(net.net, net.marking), rewards);
  }

  private static Run means(Supplier<Map<Marking, ? extends Number>> analysis, String... rewards) {
    long began = System.nanoTime();
    Map<Marking, ? extends Number> probabilities = analysis.get();
    double seconds = (System.nanoTime() - began) / 1e9;

    double[] means =
        Arrays.stream(rewards).mapToDouble(reward -> mean(reward, probabilities)).toArray();
    return new Run(seconds, means, new double[0]);
  }

  private static double mean(String reward, Map<Marking, ? extends Number> probabilities) {
    RewardRate rate = RewardRate.fromString(reward);
    return probabilities.entrySet().stream()
        .mapToDouble(entry -> entry.getValue().doubleValue() * rate.evaluate(0, entry.getKey()))
        .sum();
  }

  private static MarkingCondition earning(String reward) {
    return MarkingCondition.fromString("(" + reward + ") != 0");
  }

  private static <R> Run curve(Supplier<TransientSolution<R, Marking>> analysis, String reward) {
    long began = System.nanoTime();
    TransientSolution<R, Marking> solution = analysis.get();
    double seconds = (System.nanoTime() - began) / 1e9;

    int start = solution.getRegenerations().indexOf(solution.getInitialRegeneration());
    double[] values =
        Arrays.stream(TransientSolution.computeRewards(false, solution, reward).getSolution())
            .mapToDouble(atTime -> atTime[start][0])
            .toArray();
    return new Run(seconds, values, new double[0]);
  }
}
