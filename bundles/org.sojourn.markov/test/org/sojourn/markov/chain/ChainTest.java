package org.sojourn.markov.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Monitor;
import org.sojourn.analysis.Watch;

class ChainTest {
  private static final Accuracy TIGHT = Accuracy.of(1e-9);

  private final Crew crew = new Crew(new Watch(Monitor.SILENT, null), 2);

  /** A chain that satisfies detailed balance with a chosen measure, and a reward on it. */
  private record Reversible(RewardChain chain, double average) {
    static Reversible draw(Random random, int size, double orders) {
      double[] measure = random.doubles(size).map(u -> Math.pow(10, orders * u)).toArray();
      double[][] flows = new double[size][size];
      for (int link = 1; link < 3 * size; link++) {
        int from = link < size ? link : random.nextInt(size);
        int to = random.nextInt(link < size ? link : size);
        flows[from][to] = Math.pow(10, orders * random.nextDouble());
        flows[to][from] = flows[from][to];
      }
      for (int from = 0; from < size; from++) {
        double mass = measure[from];
        flows[from] = Arrays.stream(flows[from]).map(flow -> flow / mass).toArray();
      }
      double[] reward = random.doubles(size).toArray();
      return new Reversible(
          rewardChain(flows, reward), Sum.dot(measure, reward) / Arrays.stream(measure).sum());
    }

    Bracket bracket() {
      return new Bracket(chain, chain.accounts().get(1));
    }
  }

  @Property(tries = 60, seed = "1")
  void eliminationFindsTheMeasureOfDetailedBalanceHoweverStiff(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int size) {
    Reversible drawn = Reversible.draw(new Random(seed), size, 30);
    DirectMethod direct = new DirectMethod(drawn.chain, crew);
    direct.advance(Integer.MAX_VALUE);
    Bracket bracket = drawn.bracket();
    direct.narrow(bracket, TIGHT);
    assertHolds(drawn.average, bracket.estimate(), 1e-9);
  }

  @Property(tries = 40, seed = "2")
  void bracketHoldsAfterAnyNumberOfIterations(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int size) {
    Reversible drawn = Reversible.draw(new Random(seed), size, 3);
    Bracket bracket = drawn.bracket();
    for (int steps = 1; steps < 1000 && !bracket.meets(TIGHT); steps *= 2) {
      new Krylov(new Sweeps(drawn.chain), bracket, steps).improve(TIGHT, steps, crew);
      assertHolds(drawn.average, bracket.estimate(), 1);
    }
    assertHolds(drawn.average, bracket.estimate(), 1e-9);
  }

  @Property(tries = 40, seed = "6")
  void aggregationCopesWithRatesFarApart(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int size) {
    Reversible drawn = Reversible.draw(new Random(seed), size, 10);
    Bracket bracket = drawn.bracket();
    Multilevel system = new Multilevel(drawn.chain, crew);
    for (int round = 0; round < 4 && !bracket.isExhausted(TIGHT); round++) {
      new Krylov(system, bracket, round).improve(TIGHT, 50, crew);
    }
    assertTrue(bracket.spread() <= 1e-9);
    assertHolds(drawn.average, bracket.estimate(), 1);
  }

  @Property(tries = 10, seed = "3")
  void answerHoldsWhenTheTimeHasRunOut(@ForAll long seed) {
    Reversible drawn = Reversible.draw(new Random(seed), 30, 3);
    Crew late = new Crew(new Watch(Monitor.SILENT, Duration.ofNanos(-1)), 1);
    List<Account> reward = drawn.chain.accounts().subList(1, 2);
    assertHolds(drawn.average, new Unichain(drawn.chain, late).averages(reward, TIGHT).get(0), 1);
  }

  @Property(tries = 150, seed = "4")
  void anyChainAgreesWithPowersOfItsDenseMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int size) {
    Random random = new Random(seed);
    double[][] rates = new double[size][size];
    for (int edge = 0; edge < 1.4 * size; edge++) {
      rates[random.nextInt(size)][random.nextInt(size)] = 1 + random.nextInt(3);
    }
    double[] reward = random.doubles(size).toArray();
    double[] start = new double[size];
    start[0] += 0.75;
    start[random.nextInt(size)] += 0.25;
    RewardChain chain = rewardChain(rates, reward);
    ClosedClasses classes = ClosedClasses.of(List.of(chain.moves()));
    Estimate longRun = LongRun.averages(chain, classes, start, TIGHT, crew).get(0);
    assertEquals(dense(rates, start, reward, 1 << 16), longRun.value(), 1e-8);

    Evolution evolution =
        new Evolution(chain.moves(), start, 0, new Horizon(new double[] {1.3}, false));
    Estimate stepped = new Uniformization(evolution, reward).run(TIGHT, 1000, crew).get(0);
    Estimate cutShort = new Uniformization(evolution, reward).run(TIGHT, 3, crew).get(0);
    Estimate squared = new Squaring(evolution, List.of(reward)).run(crew).get(0).get(0);
    double expected = dense(rates, start, reward, 1.3);
    for (Estimate estimate : List.of(stepped, cutShort, squared)) {
      assertEquals(expected, estimate.value(), estimate.error() + 1e-12);
    }
    assertTrue(stepped.error() <= 1e-9 && squared.error() <= 1e-9);
  }

  /** Taylor's series over a short time, squared up to the whole. */
  private static double dense(double[][] rates, double[] start, double[] reward, double time) {
    int squarings = Math.getExponent(time) + 7;
    RealMatrix generator = MatrixUtils.createRealMatrix(rates);
    for (int state = 0; state < rates.length; state++) {
      generator.addToEntry(state, state, -Arrays.stream(rates[state]).sum());
    }
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(rates.length);
    RealMatrix matrix = identity;
    for (int term = 20; term > 0; term--) {
      double factor = Math.scalb(time, -squarings) / term;
      matrix = identity.add(generator.multiply(matrix).scalarMultiply(factor));
    }
    return Sum.dot(start, matrix.power(1 << squarings).operate(reward));
  }

  private static RewardChain rewardChain(double[][] rates, double[] reward) {
    Chain.Builder rows = new Chain.Builder();
    for (double[] row : rates) {
      for (int target = 0; target < row.length; target++) {
        if (row[target] > 0) {
          rows.addUnlessLoop(target, row[target]);
        }
      }
      rows.endRow();
    }
    double[] clock = new double[rates.length];
    Arrays.fill(clock, 1);
    List<Account> accounts = List.of(new Account(clock, 0), new Account(reward, 0));
    return new RewardChain(rows.build(), accounts, Accuracy.ROUNDING, 0);
  }

  private static void assertHolds(double expected, Estimate estimate, double error) {
    assertEquals(expected, estimate.value(), estimate.error() + 1e-14);
    assertTrue(estimate.error() <= error, estimate.toString());
  }
}
