package org.sojourn.engine.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A domain of bounds on the differences of slots, as a matrix in normal form (Berthomieu and
 * Menasche, 1983). Bounds may be strict, since a timer must come strictly before one that would
 * beat it in a tie.
 *
 * <p>Guarantee: a firing gives exactly the successor if no timer is held back, and otherwise the
 * tightest zone around it. Arithmetic is exact, or throws {@link ArithmeticException}.
 */
final class Zone implements Domain {
  /**
   * A bound is twice its ticks, plus 1 if it is not strict; so a tighter one is a smaller number.
   */
  private static final long AT_MOST_ZERO = 1;

  private static final long NONE = Long.MAX_VALUE;

  /** The zone with no slot but the zero. */
  static final Zone ORIGIN = new Zone(1, new long[] {AT_MOST_ZERO});

  private final int size;
  private final long[] bounds;

  private Zone(int size, long[] bounds) {
    this.size = size;
    this.bounds = bounds;
  }

  private static long atMost(long ticks) {
    return ticks == Span.ENDLESS ? NONE : 2 * ticks + 1;
  }

  private static long sum(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.addExact(a, b) - ((a | b) & 1);
  }

  private long bound(int i, int j) {
    return bounds[i * size + j];
  }

  /** Returns the upper end of slot i less slot j, or null if it has none. */
  @Nullable End upper(int i, int j) {
    long bound = bound(i, j);
    return bound == NONE ? null : new End(new BigFraction(bound >> 1), (bound & 1) == 1);
  }

  /** Tells whether the bound on slot i less slot j follows from the ranges of the two. */
  boolean isImplied(int i, int j) {
    return bound(i, j) >= sum(bound(i, 0), bound(0, j));
  }

  @Override
  public int last() {
    return size - 1;
  }

  @Override
  public @Nullable Zone where(List<Order> orders) {
    Zone part = new Zone(size, bounds.clone());
    for (Order order : orders) {
      long limit = order.strict() ? 0 : AT_MOST_ZERO;
      if (sum(part.bound(order.later(), order.earlier()), limit) < AT_MOST_ZERO) {
        return null;
      }
      if (limit < part.bound(order.earlier(), order.later())) {
        part.tighten(order.earlier(), order.later(), limit);
      }
    }
    return part;
  }

  private void tighten(int i, int j, long limit) {
    for (int from = 0; from < size; from++) {
      long reach = sum(bound(from, i), limit);
      if (reach < bound(from, j)) {
        for (int to = 0; to < size; to++) {
          bounds[from * size + to] = Math.min(bound(from, to), sum(reach, bound(j, to)));
        }
      }
    }
  }

  @Override
  public Zone after(Transfer transfer) {
    int count = transfer.slots().size() + 1;
    // A kept slot is one old slot less another, its base; a fresh one has no source.
    int[] source = new int[count];
    int[] base = new int[count];
    long[] above = new long[count];
    long[] below = new long[count];
    above[0] = AT_MOST_ZERO;
    below[0] = AT_MOST_ZERO;
    for (int i = 1; i < count; i++) {
      Transfer.Source slot = transfer.slots().get(i - 1);
      if (slot instanceof Transfer.Kept kept) {
        source[i] = kept.slot();
        base[i] = kept.running() ? transfer.due() : 0;
        above[i] = bound(source[i], base[i]);
        below[i] = bound(base[i], source[i]);
      } else if (slot instanceof Transfer.Fresh fresh) {
        above[i] = atMost(fresh.span().upper());
        below[i] = atMost(-fresh.span().lower());
      }
    }
    long[] next = new long[count * count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        long bound = i == j ? AT_MOST_ZERO : sum(above[i], below[j]);
        if (source[i] > 0 && source[j] > 0) {
          // Two slots are added and two subtracted; by duality the better pairing is tight.
          bound = Math.min(bound, sum(bound(source[i], source[j]), bound(base[j], base[i])));
        }
        next[i * count + j] = bound;
      }
    }
    return new Zone(count, next);
  }

  @Override
  public boolean isExactAfter(Transfer transfer) {
    int due = transfer.due();
    return !transfer.holdsBack() || sum(bound(due, 0), bound(0, due)) == AT_MOST_ZERO;
  }

  @Override
  public boolean covers(Domain other) {
    long[] inner = ((Zone) other).bounds;
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i] < inner[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Zone oneTickLater() {
    long[] later = bounds.clone();
    for (int other = 0; other < last(); other++) {
      later[other * size + last()] = sum(bound(other, last()), atMost(1));
      later[last() * size + other] = sum(bound(last(), other), atMost(-1));
    }
    return new Zone(size, later);
  }

  @Override
  public boolean isWatchEndless() {
    return bound(0, last()) == NONE;
  }

  @Override
  public End watch() {
    End most = upper(0, 1);
    if (most != null) {
      return most;
    }
    End least = Objects.requireNonNull(upper(1, 0));
    return new End(least.ticks().negate(), least.attained());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Zone zone && Arrays.equals(bounds, zone.bounds);
  }

  @Override
  public int hashCode() {
    long mixed = 0;
    for (long bound : bounds) {
      // Arrays.hashCode is linear, and so collides on bounds that move in opposite pairs.
      mixed = (Long.rotateLeft(mixed, 23) ^ bound) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(mixed);
  }
}
