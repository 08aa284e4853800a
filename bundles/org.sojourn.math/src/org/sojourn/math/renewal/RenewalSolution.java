package org.sojourn.math.renewal;

/** Expected rewards at the times asked, with the error that the grid may have left in each. */
public final class RenewalSolution {
  private final double[][] values;
  private final double[][] errors;
  private final double[] visits;
  private final int cells;

  RenewalSolution(double[][] values, double[][] errors, double[] visits, int cells) {
    this.values = values;
    this.errors = errors;
    this.visits = visits;
    this.cells = cells;
  }

  /** Returns a reward at a time. */
  public double value(int reward, int time) {
    return values[reward][time];
  }

  /** Returns the estimated error of the grid in that value. */
  public double error(int reward, int time) {
    return errors[reward][time];
  }

  /** Returns the expected number of regenerations in a state, up to the last time. */
  public double visits(int state) {
    return visits[state];
  }

  /**
   * Returns the number of cells; 0 if all regenerations are at fixed times and no grid was needed.
   */
  public int cells() {
    return cells;
  }

  /** Returns the greatest error: absolute for values up to 1, relative above. */
  public double worstError() {
    double worst = 0;
    for (int reward = 0; reward < values.length; reward++) {
      for (int time = 0; time < values[reward].length; time++) {
        double size = Math.max(1, Math.abs(values[reward][time]));
        worst = Math.max(worst, errors[reward][time] / size);
      }
    }
    return worst;
  }
}
