package org.sojourn.math.density;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.zone.Projection;
import org.sojourn.math.zone.Zone;

/**
 * Local coordinates for a set of time points: axes that join them into a tree. Following the narrow
 * differences keeps a second-long delay well conditioned inside a week-long one.
 */
final class Frame {
  static final Frame POINT = new Frame(new Axis[0]);

  private final Axis[] axes;

  /** For each axis, the points on the side of its head, one bit a point. */
  private final int[] sides;

  Frame(Axis[] axes) {
    if (axes.length >= Integer.SIZE - 1) {
      throw new TooLargeException();
    }
    this.axes = axes;
    this.sides = new int[axes.length];
    for (int cut = 0; cut < axes.length; cut++) {
      int side = 1 << axes[cut].head();
      for (int before = 0; before != side; ) {
        before = side;
        for (int k = 0; k < axes.length; k++) {
          int ends = (1 << axes[k].head()) | (1 << axes[k].tail());
          side |= k != cut && (side & ends) != 0 ? ends : 0;
        }
      }
      sides[cut] = side;
    }
  }

  int size() {
    return axes.length;
  }

  Axis axis(int k) {
    return axes[k];
  }

  /** Returns the sign, or 0, with which axis k occurs in {@code x[i] - x[j]}. */
  int sign(int k, int i, int j) {
    return ((sides[k] >> i) & 1) - ((sides[k] >> j) & 1);
  }

  /** Returns {@code x[i] - x[j]} where all coordinates are zero. */
  long anchored(int i, int j) {
    long difference = 0;
    for (int k = 0; k < axes.length; k++) {
      difference = Zone.sum(difference, sign(k, i, j) * axes[k].anchor());
    }
    return difference;
  }

  /** Returns how fast the exponent {@code sum(rates[i] * x[i])} grows along axis k. */
  Rate rateAlong(int k, Rate[] rates) {
    return sumOver(sides[k], rates);
  }

  static Rate sumOver(int points, Rate[] rates) {
    // The rates add up to zero, so the smaller side tells as much.
    boolean complement = 2 * Integer.bitCount(points) > rates.length;
    Rate sum = Rate.ZERO;
    for (int point = 0; point < rates.length; point++) {
      if ((((points >> point) & 1) == 1) != complement) {
        sum = sum.plus(rates[point]);
      }
    }
    return complement ? sum.negated() : sum;
  }

  /** Returns the slopes of {@code (x[i] - x[j]) / unit} in these coordinates, null for zero. */
  @Nullable Real[] slopes(int i, int j, Real unit, Arithmetic arithmetic) {
    @Nullable Real[] slopes = new Real[axes.length];
    for (int k = 0; k < axes.length; k++) {
      int sign = sign(k, i, j);
      if (sign != 0) {
        slopes[k] = arithmetic.of(sign * axes[k].scale()).over(unit);
      }
    }
    return slopes;
  }

  /** Tells of each coordinate whether it stays within [-1, 1]. */
  boolean[] withinUnit() {
    boolean[] within = new boolean[axes.length];
    for (int k = 0; k < axes.length; k++) {
      within[k] = axes[k].reach() <= 1;
    }
    return within;
  }

  boolean sameCoordinates(Frame other) {
    for (int k = 0; k < axes.length; k++) {
      if (!axes[k].sameCoordinate(other.axes[k])) {
        return false;
      }
    }
    return true;
  }

  Frame with(Axis last) {
    Axis[] more = Arrays.copyOf(axes, axes.length + 1);
    more[axes.length] = last;
    return new Frame(more);
  }

  /** Renumbers the points to leave the index {@code point} free, and joins it by {@code last}. */
  Frame inserting(int point, Axis last) {
    Axis[] more = new Axis[axes.length + 1];
    for (int k = 0; k < axes.length; k++) {
      Axis old = axes[k];
      int head = old.head() + (old.head() >= point ? 1 : 0);
      int tail = old.tail() + (old.tail() >= point ? 1 : 0);
      more[k] = new Axis(head, tail, old.anchor(), old.scale(), old.reach());
    }
    more[axes.length] = last;
    return new Frame(more);
  }

  /** Returns the same coordinates after a projection that forgets no point. */
  Frame moved(Projection projection) {
    Axis[] moved = new Axis[axes.length];
    for (int k = 0; k < axes.length; k++) {
      int head = projection.indexOf(axes[k].head());
      int tail = projection.indexOf(axes[k].tail());
      long anchor = Zone.sum(axes[k].anchor(), projection.shift(head) - projection.shift(tail));
      moved[k] = new Axis(head, tail, anchor, axes[k].scale(), axes[k].reach());
    }
    return new Frame(moved);
  }

  /** Rewrites a polynomial in these coordinates as one in those of {@code target}. */
  Polynomial rewrite(Polynomial polynomial, Frame target) {
    if (polynomial.count() == 1 || sameCoordinates(target)) {
      return polynomial;
    }
    int[] slots = new int[axes.length];
    Arrays.fill(slots, -1);
    Frame current = this;
    Polynomial result = polynomial;
    int taken = 0;
    // Shared edges move first, so that no exchange is expanded around a distant anchor.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < axes.length; k++) {
        Axis wanted = target.axes[k];
        int slot = pass == 0 ? current.slotOf(wanted) : current.widestOnPath(wanted, taken);
        if (slots[k] >= 0 || slot < 0) {
          continue;
        }
        slots[k] = slot;
        taken |= 1 << slot;
        if (!current.axes[slot].sameCoordinate(wanted)) {
          Axis[] exchanged = current.axes.clone();
          exchanged[slot] = wanted;
          Frame next = new Frame(exchanged);
          result = next.substitute(result, slot, current.axes[slot]);
          current = next;
        }
      }
    }
    return result.rearranged(slots);
  }

  private int slotOf(Axis wanted) {
    for (int k = 0; k < axes.length; k++) {
      if (axes[k].joinsSamePoints(wanted)) {
        return k;
      }
    }
    return -1;
  }

  private int widestOnPath(Axis wanted, int taken) {
    int widest = -1;
    for (int k = 0; k < axes.length; k++) {
      if ((taken >> k & 1) == 0
          && sign(k, wanted.head(), wanted.tail()) != 0
          && (widest < 0 || axes[k].scale() > axes[widest].scale())) {
        widest = k;
      }
    }
    return widest;
  }

  /** Replaces variable {@code slot}, which stood for {@code old}, by these coordinates. */
  private Polynomial substitute(Polynomial polynomial, int slot, Axis old) {
    if (polynomial.degree(slot) == 0) {
      return polynomial;
    }
    Arithmetic arithmetic = polynomial.arithmetic();
    Real unit = arithmetic.of(old.scale());
    long gap = anchored(old.head(), old.tail()) - old.anchor();
    Real offset = gap == 0 ? null : arithmetic.of(gap).over(unit);
    return Substitution.apply(
        polynomial, slot, offset, slopes(old.head(), old.tail(), unit, arithmetic));
  }
}
