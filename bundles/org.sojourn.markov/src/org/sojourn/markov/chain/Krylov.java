package org.sojourn.markov.chain;

import java.util.SplittableRandom;

/**
 * One run of van der Vorst's BiCGStab (SIAM J. Sci. Stat. Comput. 13(2), 1992) on the Poisson
 * equation that a {@link Bracket} has left.
 *
 * <p>Guarantee: none. It only proposes a potential, and the bracket finds what that is worth.
 */
final class Krylov {
  /** Beyond this gain the residual of the recurrence is no longer the true one. */
  private static final double GREATEST_GAIN = 1e-13;

  /** Steps stay this far from orthogonal, after Sleijpen and van der Vorst (1995). */
  private static final double LEAST_COSINE = 0.7;

  /** The share of the error allowed that is aimed at; the rest is for rounding. */
  private static final double AIM = 0.7;

  private final Preconditioned system;
  private final Bracket bracket;
  private final double[] residual;
  private final double[] unknowns;
  private final double[] direction;
  private final double[] directionImage;
  private final double[] residualImage;
  private final double[] scratch;
  private final float[] shadow;
  private double alignment;

  Krylov(Preconditioned system, Bracket bracket, long seed) {
    this.system = system;
    this.bracket = bracket;
    residual = system.precondition(bracket.residual());
    unknowns = new double[residual.length];
    direction = residual.clone();
    directionImage = new double[residual.length];
    residualImage = new double[residual.length];
    scratch = new double[residual.length];
    shadow = new float[residual.length];
    SplittableRandom random = new SplittableRandom(seed);
    for (int state = 0; state < shadow.length; state++) {
      shadow[state] = (float) (random.nextDouble() - 0.5);
    }
    alignment = alongShadow(residual);
  }

  /** Iterates until the bracket would meet the accuracy, and folds in the best iterate. */
  void improve(Accuracy accuracy, int mostSteps, Crew crew) {
    double first = Math.sqrt(dot(residual, residual));
    double least = first;
    double nextLook = first * Math.sqrt(accuracy.allowed(bracket.centre()) / bracket.spread());
    double[] best = new double[unknowns.length];
    for (int step = 0; step < mostSteps && least > GREATEST_GAIN * first; step++) {
      double norm = crew.proceed() ? step() : Double.NaN;
      if (!Double.isFinite(norm)) {
        break;
      }
      if (norm < least) {
        least = norm;
        System.arraycopy(unknowns, 0, best, 0, best.length);
        if (norm <= nextLook) {
          double allowed = AIM * accuracy.allowed(bracket.centre() + system.average(unknowns));
          double spread = system.spread(residual);
          if (spread <= allowed) {
            break;
          }
          nextLook = norm * Math.min(1, 3 * allowed / spread);
        }
      }
    }
    system.potential(best, scratch);
    bracket.fold(scratch);
  }

  /** Returns the norm of the new residual. */
  private double step() {
    system.multiply(direction, directionImage, scratch);
    double alpha = alignment / alongShadow(directionImage);
    double halfway = advance(alpha, direction, directionImage);
    if (halfway == 0) {
      return 0;
    }
    system.multiply(residual, residualImage, scratch);
    double imageNorm = Math.sqrt(dot(residualImage, residualImage));
    double cosine = dot(residualImage, residual) / (imageNorm * halfway);
    double omega =
        Math.copySign(Math.max(Math.abs(cosine), LEAST_COSINE), cosine) * halfway / imageNorm;
    double norm = advance(omega, residual, residualImage);
    double previous = alignment;
    alignment = alongShadow(residual);
    turn(alignment / previous * alpha / omega, omega);
    return norm;
  }

  private double advance(double length, double[] along, double[] image) {
    double squares = 0;
    for (int state = 0; state < residual.length; state++) {
      unknowns[state] += length * along[state];
      residual[state] -= length * image[state];
      squares += residual[state] * residual[state];
    }
    return Math.sqrt(squares);
  }

  private void turn(double beta, double omega) {
    for (int state = 0; state < residual.length; state++) {
      direction[state] =
          residual[state] + beta * (direction[state] - omega * directionImage[state]);
    }
  }

  private double alongShadow(double[] vector) {
    double sum = 0;
    for (int state = 0; state < vector.length; state++) {
      sum += shadow[state] * vector[state];
    }
    return sum;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int state = 0; state < left.length; state++) {
      sum += left[state] * right[state];
    }
    return sum;
  }
}
