package org.sojourn.math.density;

import org.sojourn.math.zone.Zone;

/**
 * The local coordinate {@code y = (x[head] - x[tail] - anchor) / scale}, with lengths in ticks.
 *
 * @param reach y runs from 0 to this, or over [-1, 1] if it is {@link #CENTRED}
 */
record Axis(int head, int tail, long anchor, double scale, double reach) {
  static final double CENTRED = 0;

  /** An exponent that changes by no more than this over a range leaves the range centred. */
  static final double GENTLE = 4;

  /** With this decay per unit of y, the series of exp neither overflows nor underflows. */
  static final double DECAY_PER_UNIT = 200;

  private static final double SCALE_WITHOUT_BOUNDS = 0x1p50;

  /** Fits the range of {@code x[i] - x[j]}, along which an exponent grows by a slope a tick. */
  static Axis fitting(Zone zone, int i, int j, double slope) {
    long width = zone.width(i, j);
    if (width != Zone.UNBOUNDED && Math.abs(slope) * width <= GENTLE) {
      long half = width / 2;
      return new Axis(i, j, zone.lower(i, j) + half, (double) (width - half), CENTRED);
    }
    boolean fromAbove = slope > 0 || zone.upper(j, i) == Zone.UNBOUNDED;
    int head = fromAbove ? j : i;
    int tail = fromAbove ? i : j;
    if (zone.upper(tail, head) == Zone.UNBOUNDED || (fromAbove && slope < 0)) {
      // Only a zone with too many points to search for its best frame gets such an axis.
      throw new TooLargeException();
    }
    return rising(head, tail, zone.lower(head, tail), width, slope);
  }

  /** Counts from {@code anchor} upward, over {@code width} ticks. */
  static Axis rising(int head, int tail, long anchor, long width, double slope) {
    double length = width == Zone.UNBOUNDED ? Double.POSITIVE_INFINITY : (double) width;
    double scale = Math.min(length, DECAY_PER_UNIT / Math.abs(slope));
    scale = Double.isInfinite(scale) ? SCALE_WITHOUT_BOUNDS : scale;
    return new Axis(head, tail, anchor, scale, length / scale);
  }

  boolean isCentred() {
    return reach == CENTRED;
  }

  boolean joinsSamePoints(Axis other) {
    return (head == other.head && tail == other.tail) || (head == other.tail && tail == other.head);
  }

  boolean sameCoordinate(Axis other) {
    return head == other.head
        && tail == other.tail
        && anchor == other.anchor
        && scale == other.scale;
  }

  /** Bounds the integral of {@code |y|^n * exp(growth * y)} for each n up to the degree. */
  double[] integrals(double growth, int degree) {
    double[] bounds = new double[degree + 1];
    if (isCentred()) {
      double both = growth == 0 ? 2 : 2 * Math.cosh(growth);
      for (int n = 0; n <= degree; n++) {
        bounds[n] = both / (n + 1);
      }
      return bounds;
    }
    double decay = Math.abs(growth);
    double unbounded = 1 / decay;
    for (int n = 0; n <= degree; n++) {
      double slack = n + 1 - decay * reach;
      bounds[n] =
          slack > 0
              ? Math.min(unbounded, Math.exp((n + 1) * Math.log(reach) - decay * reach) / slack)
              : unbounded;
      unbounded *= (n + 1) / decay;
    }
    return bounds;
  }

  /** Bounds {@code |y|^n * exp(growth * y)} for each n up to the degree. */
  double[] peaks(double growth, int degree) {
    double[] bounds = new double[degree + 1];
    double decay = Math.abs(growth);
    bounds[0] = isCentred() ? Math.exp(decay) : 1;
    for (int n = 1; n <= degree; n++) {
      double top = Math.min(reach, n / decay);
      bounds[n] = isCentred() ? bounds[0] : Math.exp(n * Math.log(top) - decay * top);
    }
    return bounds;
  }
}
