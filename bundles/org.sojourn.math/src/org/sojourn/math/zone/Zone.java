package org.sojourn.math.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open, non-empty set of time points {@code x}, given by bounds {@code x[i] - x[j] < c}: a
 * difference bound matrix in normal form (Dill, 1989). Moving all points together changes nothing,
 * so a zone of n points has n - 1 dimensions. Boundaries carry no probability and are left out.
 */
public final class Zone {
  /** The bound on a difference that has none. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** The zone of one point, which has no dimension. */
  public static final Zone POINT = new Zone(1, new long[1]);

  /** Leaves room to add up the bounds around a cycle of points. */
  private static final long GREATEST_BOUND = 1L << 59;

  private final int size;
  private final long[] bounds;
  private int hash;

  private Zone(int size, long[] bounds) {
    this.size = size;
    this.bounds = bounds;
  }

  /** Returns the zone {@code lower < x[0] - x[1] < upper}. */
  public static Zone interval(long lower, long upper) {
    if (lower >= upper) {
      throw new IllegalArgumentException("the interval is empty");
    }
    return new Zone(2, new long[] {0, upper, -lower, 0});
  }

  /** Adds two bounds, either of which may be {@link #UNBOUNDED}. */
  public static long sum(long left, long right) {
    if (left == UNBOUNDED || right == UNBOUNDED) {
      return UNBOUNDED;
    }
    long sum = left + right;
    if (Math.abs(sum) > GREATEST_BOUND) {
      throw new TickOverflowException();
    }
    return sum;
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the least upper bound of {@code x[i] - x[j]}. */
  public long upper(int i, int j) {
    return bounds[i * size + j];
  }

  /** Returns the greatest lower bound of {@code x[i] - x[j]}, or {@code -UNBOUNDED}. */
  public long lower(int i, int j) {
    return -bounds[j * size + i];
  }

  /** Returns the length of the range of {@code x[i] - x[j]}. */
  public long width(int i, int j) {
    return sum(upper(i, j), upper(j, i));
  }

  /** Returns the part where {@code x[i] - x[j] < limit}, or null if there is none. */
  public @Nullable Zone below(int i, int j, long limit) {
    if (limit <= lower(i, j)) {
      return null;
    }
    if (limit >= upper(i, j)) {
      return this;
    }
    long[] tighter = bounds.clone();
    for (int from = 0; from < size; from++) {
      long reach = sum(upper(from, i), limit);
      if (reach < upper(from, j)) {
        for (int to = 0; to < size; to++) {
          tighter[from * size + to] = Math.min(upper(from, to), sum(reach, upper(j, to)));
        }
      }
    }
    return new Zone(size, tighter);
  }

  /** Returns the part where {@code lower < x[i] - x[j] + offset < upper}, or null. */
  public @Nullable Zone between(int i, int j, long offset, long lower, long upper) {
    Zone early = below(i, j, sum(upper, -offset));
    return early == null ? null : early.below(j, i, sum(offset, -lower));
  }

  /** Returns this zone with one more point, the last, anywhere after point {@code earlier}. */
  public Zone withPointAfter(int earlier) {
    int larger = size + 1;
    long[] extended = new long[larger * larger];
    for (int i = 0; i < size; i++) {
      System.arraycopy(bounds, i * size, extended, i * larger, size);
      extended[i * larger + size] = upper(i, earlier);
      extended[size * larger + i] = UNBOUNDED;
    }
    return new Zone(larger, extended);
  }

  /** Returns the values that the kept points can take. */
  public Zone project(Projection projection) {
    int kept = projection.size();
    long[] projected = new long[kept * kept];
    for (int i = 0; i < kept; i++) {
      for (int j = 0; j < kept; j++) {
        long bound = upper(projection.source(i), projection.source(j));
        projected[i * kept + j] = sum(bound, projection.shift(i) - projection.shift(j));
      }
    }
    return new Zone(kept, projected);
  }

  /** Returns the values that all points but one can take. */
  public Zone without(int point) {
    int kept = size - 1;
    long[] projected = new long[kept * kept];
    for (int i = 0; i < kept; i++) {
      for (int j = 0; j < kept; j++) {
        projected[i * kept + j] = upper(i < point ? i : i + 1, j < point ? j : j + 1);
      }
    }
    return new Zone(kept, projected);
  }

  /** Tells whether this zone holds all of another on the same points. */
  public boolean includes(Zone other) {
    for (int index = 0; index < bounds.length; index++) {
      if (bounds[index] < other.bounds[index]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the part that is in another zone too, or null. */
  public @Nullable Zone meet(Zone other) {
    Zone both = this;
    for (int index = 0; both != null && index < bounds.length; index++) {
      if (index / size != index % size) {
        both = both.below(index / size, index % size, other.bounds[index]);
      }
    }
    return both;
  }

  /** Returns the part outside another zone, as zones that do not overlap. */
  public List<Zone> minus(Zone other) {
    if (meet(other) == null) {
      return List.of(this);
    }
    List<Zone> outside = new ArrayList<>();
    Zone inside = this;
    for (int index = 0; inside != null && index < bounds.length; index++) {
      int i = index / size;
      int j = index % size;
      Zone beyond = i == j ? null : inside.below(j, i, -other.bounds[index]);
      if (beyond != null) {
        outside.add(beyond);
        inside = inside.below(i, j, other.bounds[index]);
      }
    }
    return outside;
  }

  /** Returns the smallest zone that includes both. */
  public Zone hull(Zone other) {
    long[] wider = new long[bounds.length];
    Arrays.setAll(wider, index -> Math.max(bounds[index], other.bounds[index]));
    return new Zone(size, wider);
  }

  /** Returns a zone that includes both, by giving up each bound that the other exceeds. */
  public Zone widenedTo(Zone other) {
    long[] wider = bounds.clone();
    for (int index = 0; index < wider.length; index++) {
      wider[index] = wider[index] < other.bounds[index] ? UNBOUNDED : wider[index];
    }
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          long detour = sum(wider[i * size + via], wider[via * size + j]);
          wider[i * size + j] = Math.min(wider[i * size + j], detour);
        }
      }
    }
    return new Zone(size, wider);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Zone zone && Arrays.equals(bounds, zone.bounds);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      long mixed = 0;
      for (long bound : bounds) {
        // Bounds are mostly multiples of a large power of two, so the high bits must come down.
        mixed = (Long.rotateLeft(mixed, 29) + bound + (bound >>> 32)) * 0x9E3779B97F4A7C15L;
      }
      hash = Long.hashCode(mixed);
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(bounds);
  }
}
