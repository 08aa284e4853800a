package org.sojourn.math.ball;

import org.apache.commons.numbers.core.DD;

/**
 * Balls of double-doubles in one flat array: the high part, the low part and the radius of each.
 */
final class DoubleDoubleReals implements Reals {
  private static final int WIDTH = 3;

  private final double[] cells;

  DoubleDoubleReals(int size) {
    cells = new double[WIDTH * size];
  }

  @Override
  public Real get(int index) {
    return new DoubleDoubleReal(midpoint(cells, WIDTH * index), radius(index));
  }

  private static DD midpoint(double[] cells, int at) {
    return DD.ofSum(cells[at], cells[at + 1]);
  }

  @Override
  public void set(int index, Real entry) {
    DD midpoint = ((DoubleDoubleReal) entry).midpoint();
    cells[WIDTH * index] = midpoint.hi();
    cells[WIDTH * index + 1] = midpoint.lo();
    cells[WIDTH * index + 2] = entry.radius();
  }

  @Override
  public double value(int index) {
    return cells[WIDTH * index];
  }

  @Override
  public double radius(int index) {
    return cells[WIDTH * index + 2];
  }

  @Override
  public void copy(int at, Reals source, int from) {
    System.arraycopy(((DoubleDoubleReals) source).cells, WIDTH * from, cells, WIDTH * at, WIDTH);
  }

  @Override
  public void widen(int index, double extra) {
    cells[WIDTH * index + 2] += extra;
  }

  @Override
  public void dropRadii() {
    for (int i = 2; i < cells.length; i += WIDTH) {
      cells[i] = 0;
    }
  }

  @Override
  public void addScaled(
      int at, int step, Reals source, int from, int count, Reals factors, int factor) {
    double[] in = ((DoubleDoubleReals) source).cells;
    DD scale = midpoint(((DoubleDoubleReals) factors).cells, WIDTH * factor);
    double perRadius = Math.abs(scale.hi()) + factors.radius(factor);
    double perValue = factors.radius(factor) + DoubleDoubleReal.ROUNDING * Math.abs(scale.hi());
    int target = WIDTH * at;
    for (int i = WIDTH * from; i < WIDTH * (from + count); i += WIDTH) {
      DD sum = midpoint(cells, target).add(scale.multiply(midpoint(in, i)));
      cells[target] = sum.hi();
      cells[target + 1] = sum.lo();
      cells[target + 2] +=
          perRadius * in[i + 2]
              + perValue * Math.abs(in[i])
              + DoubleDoubleReal.ROUNDING * Math.abs(sum.hi());
      target += WIDTH * step;
    }
  }
}
