package org.sojourn.math.ball;

import java.util.Arrays;

/** Balls of any precision, one object each. */
final class BoxedReals implements Reals {
  private final Real[] entries;
  private final Real zero;

  BoxedReals(int size, Real zero) {
    this.entries = new Real[size];
    this.zero = zero;
    Arrays.fill(entries, zero);
  }

  @Override
  public int size() {
    return entries.length;
  }

  @Override
  public Real get(int index) {
    return entries[index];
  }

  @Override
  public void set(int index, Real entry) {
    entries[index] = entry;
  }

  @Override
  public double value(int index) {
    return entries[index].value();
  }

  @Override
  public double radius(int index) {
    return entries[index].radius();
  }

  @Override
  public void copy(int at, Reals source, int from) {
    entries[at] = source.get(from);
  }

  @Override
  public void widen(int index, double extra) {
    entries[index] = entries[index].withRadius(radius(index) + extra);
  }

  @Override
  public void dropRadii() {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = isZero(i) ? zero : entries[i].withRadius(0);
    }
  }

  @Override
  public void addScaled(
      int at, int step, Reals source, int from, int count, Reals factors, int factor) {
    Real scale = factors.get(factor);
    for (int i = 0; i < count; i++) {
      if (!source.isZero(from + i)) {
        int target = at + i * step;
        Real product = scale.times(source.get(from + i));
        entries[target] = isZero(target) ? product : entries[target].plus(product);
      }
    }
  }
}
