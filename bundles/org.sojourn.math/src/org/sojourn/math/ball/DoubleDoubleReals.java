package org.sojourn.math.ball;

import org.apache.commons.numbers.core.DD;

/**
 * Balls of double-doubles in one flat array: the high part, the low part and the radius of each.
 */
final class DoubleDoubleReals implements Reals {
  private static final int WIDTH = 3;
  private static final double SPLITTER = 0x1p27 + 1;

  private final double[] cells;

  DoubleDoubleReals(int size) {
    cells = new double[WIDTH * size];
  }

  @Override
  public int size() {
    return cells.length / WIDTH;
  }

  @Override
  public Real get(int index) {
    return new DoubleDoubleReal(DD.ofSum(value(index), cells[WIDTH * index + 1]), radius(index));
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
    double scale = factors.value(factor);
    double scaleLow = ((DoubleDoubleReals) factors).cells[WIDTH * factor + 1];
    double scaleTop = topHalf(scale);
    double scaleBottom = scale - scaleTop;
    double perRadius = Math.abs(scale) + factors.radius(factor);
    double perValue = factors.radius(factor) + DoubleDoubleReal.ROUNDING * Math.abs(scale);
    int target = WIDTH * at;
    for (int i = WIDTH * from; i < WIDTH * (from + count); i += WIDTH) {
      // Dekker's product and a short sum: DD is three times slower, for digits the radius gives up.
      double product = scale * in[i];
      double top = topHalf(in[i]);
      double bottom = in[i] - top;
      double low =
          scaleTop * top - product + scaleTop * bottom + scaleBottom * top + scaleBottom * bottom;
      low += scale * in[i + 1] + scaleLow * in[i];
      double high = cells[target] + product;
      low += lostInSum(cells[target], product, high) + cells[target + 1];
      double sum = high + low;
      cells[target] = sum;
      cells[target + 1] = lostInSum(high, low, sum);
      cells[target + 2] +=
          perRadius * in[i + 2]
              + perValue * Math.abs(in[i])
              + DoubleDoubleReal.ROUNDING * Math.abs(sum);
      target += WIDTH * step;
    }
  }

  private static double topHalf(double value) {
    double spread = SPLITTER * value;
    return spread - (spread - value);
  }

  private static double lostInSum(double left, double right, double sum) {
    double taken = sum - left;
    return (left - (sum - taken)) + (right - taken);
  }
}
