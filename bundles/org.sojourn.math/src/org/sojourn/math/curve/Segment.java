package org.sojourn.math.curve;

/** A polynomial in {@code (time - centre) / scale} from tick {@code from} up to tick {@code to}. */
public final class Segment {
  private static final int PROBES = 6;
  private static final double WELL_SCALED = 16;

  private final long from;
  private final long to;
  private final long centre;
  private final double scale;
  private final double[] coefficients;
  private final double error;

  /** Takes coefficients in rising powers; {@code error} bounds the error of every value. */
  public Segment(
      long from, long to, long centre, double scale, double[] coefficients, double error) {
    this.from = from;
    this.to = to;
    this.centre = centre;
    this.scale = scale;
    this.coefficients = coefficients.clone();
    this.error = error;
  }

  /** Returns the first tick. */
  public long from() {
    return from;
  }

  /** Returns the tick after the last. */
  public long to() {
    return to;
  }

  /** Returns the degree, which is -1 for zero. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns a bound on the error of every value. */
  public double error() {
    return error;
  }

  /** Returns the value {@code later} ticks after {@code tick}. */
  public double valueAt(long tick, double later) {
    double y = ((double) (tick - centre) + later) / scale;
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * y + coefficients[power];
    }
    return value;
  }

  /** Tells whether the coefficients are about as small as the values, so that little cancels. */
  public boolean isWellScaled() {
    double peak = 0;
    for (int probe = 0; probe <= PROBES; probe++) {
      peak = Math.max(peak, Math.abs(valueAt(from, (double) (to - from) * probe / PROBES)));
    }
    return variation() <= WELL_SCALED * peak;
  }

  /** Returns a bound on the distance between any two values. */
  double variation() {
    double sum = 0;
    for (int power = 1; power < coefficients.length; power++) {
      sum += 2 * Math.abs(coefficients[power]);
    }
    return sum;
  }

  /** Returns the integral from the first tick, plus {@code start}. */
  Segment integral(double start, double startError, double tick) {
    double[] raised = new double[coefficients.length + 1];
    double size = Math.abs(start);
    for (int power = 1; power < raised.length; power++) {
      raised[power] = coefficients[power - 1] * scale * tick / power;
      size += (3 * power + 8) * Math.abs(raised[power]);
    }
    raised[0] = start - new Segment(from, to, centre, scale, raised, 0).valueAt(from, 0);
    double bound = startError + error * (to - from) * tick + 0x1p-51 * size;
    return new Segment(from, to, centre, scale, raised, bound);
  }
}
