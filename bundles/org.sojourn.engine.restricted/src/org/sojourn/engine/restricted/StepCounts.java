package org.sojourn.engine.restricted;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.sojourn.analysis.system.Delay;
import org.sojourn.markov.chain.Accuracy;
import org.sojourn.markov.chain.Crew;
import org.sojourn.markov.chain.Poisson;
import org.sojourn.markov.chain.Sum;
import org.sojourn.markov.graph.TimerKinds;

/**
 * The law of the number of uniformized steps within a general delay that is not zero: the mixed
 * Poisson probabilities of German's "Performance Analysis of Communication Systems" (2000).
 *
 * <p>Guarantee: each is within the relative error {@link #noise}, but for the mass {@link #lost}.
 */
final class StepCounts {
  /** Twice the greatest rate keeps the chance to stay put free of cancellation. */
  private static final double HEADROOM = 2;

  private static final int MOST_STEPS = 20_000_000;
  private static final int MOST_STEPS_IN_A_PIECE = 1_000_000;

  private final Subordination chains;
  private final int timer;
  private final double rate;
  private final double neglect;
  private final Crew crew;
  private final double[] beyond;
  private double[] exactly = {};
  private double lost;
  private double noise;

  StepCounts(Subordination chains, int timer, double neglect, Crew crew) {
    this.chains = chains;
    this.timer = timer;
    this.neglect = neglect;
    this.crew = crew;
    Delay.General law = chains.law(timer);
    rate = HEADROOM * Math.max(chains.fastest(timer), leastRate(law));
    double positive = TimerKinds.positiveMass(law);
    for (Delay.MassPoint point : law.points()) {
      if (!point.time().isZero()) {
        addDelayed(new double[] {point.mass()}, point.time());
      }
    }
    for (Delay.Piece piece : law.pieces()) {
      PieceCounts counts = new PieceCounts(piece, rate, crew);
      if (!counts.compute(neglect, MOST_STEPS_IN_A_PIECE)) {
        throw chains.tooStiff(timer);
      }
      lost += counts.lost();
      addDelayed(counts.masses(), piece.lower());
    }
    beyond = new double[exactly.length];
    Sum later = new Sum();
    for (int count = exactly.length - 1; count >= 0; count--) {
      beyond[count] = later.value() / positive;
      later.add(exactly[count]);
      exactly[count] /= positive;
    }
    lost /= positive;
    // The masses were rounded on their own, and what they now lack of 1 shows by how much.
    noise += Math.abs(later.value() / positive - 1);
    noise += (8 + law.points().size() + law.pieces().size()) * Accuracy.ROUNDING;
  }

  /** Returns the rate of the steps. */
  double rate() {
    return rate;
  }

  /** Returns the greatest count that is kept. */
  int last() {
    return exactly.length - 1;
  }

  double exactly(int count) {
    return exactly[count];
  }

  double moreThan(int count) {
    return beyond[count];
  }

  double lost() {
    return lost;
  }

  double noise() {
    return noise;
  }

  /** Steps must outpace every term that grows, and should not be rare within the delay. */
  private static double leastRate(Delay.General law) {
    double longest = 0;
    double growth = 0;
    for (Delay.MassPoint point : law.points()) {
      longest = Math.max(longest, point.time().doubleValue());
    }
    for (Delay.Piece piece : law.pieces()) {
      BigFraction upper = piece.upper();
      for (Delay.Term term : piece.terms()) {
        double own = term.rate().doubleValue();
        growth = Math.max(growth, own);
        double end = piece.lower().doubleValue() + (term.power() + 1) / Math.abs(own);
        longest = Math.max(longest, upper == null ? end : upper.doubleValue());
      }
    }
    return Math.max(growth, 0.125 / longest);
  }

  /** Adds masses whose counts begin only after a delay, which has its own steps. */
  private void addDelayed(double[] masses, BigFraction delay) {
    double mean = rate * delay.doubleValue();
    if (!(mean <= MOST_STEPS)) {
      throw chains.tooStiff(timer);
    }
    Poisson before = new Poisson(mean, neglect);
    exactly = Arrays.copyOf(exactly, Math.max(exactly.length, before.last() + masses.length));
    for (int count = before.first(); count <= before.last(); count++) {
      if (masses.length > 1) {
        crew.check();
      }
      for (int more = 0; more < masses.length; more++) {
        exactly[count + more] += before.at(count) * masses[more];
      }
    }
    lost += neglect;
    int summands = Math.min(masses.length, before.last() - before.first() + 1);
    noise = Math.max(noise, before.noise() + summands * Accuracy.ROUNDING);
  }
}
