package org.sojourn.math.ball;

/** Balls of doubles in one flat array, each midpoint followed by its radius. */
final class DoubleReals implements Reals {
  private final double[] cells;

  DoubleReals(int size) {
    cells = new double[2 * size];
  }

  @Override
  public int size() {
    return cells.length / 2;
  }

  @Override
  public Real get(int index) {
    return new DoubleReal(cells[2 * index], cells[2 * index + 1]);
  }

  @Override
  public void set(int index, Real entry) {
    cells[2 * index] = entry.value();
    cells[2 * index + 1] = entry.radius();
  }

  @Override
  public double value(int index) {
    return cells[2 * index];
  }

  @Override
  public double radius(int index) {
    return cells[2 * index + 1];
  }

  @Override
  public void copy(int at, Reals source, int from) {
    double[] other = ((DoubleReals) source).cells;
    cells[2 * at] = other[2 * from];
    cells[2 * at + 1] = other[2 * from + 1];
  }

  @Override
  public void widen(int index, double extra) {
    cells[2 * index + 1] += extra;
  }

  @Override
  public void dropRadii() {
    for (int i = 1; i < cells.length; i += 2) {
      cells[i] = 0;
    }
  }

  @Override
  public void addScaled(
      int at, int step, Reals source, int from, int count, Reals factors, int factor) {
    double[] in = ((DoubleReals) source).cells;
    double[] scalars = ((DoubleReals) factors).cells;
    double scale = scalars[2 * factor];
    double perRadius = Math.abs(scale) + scalars[2 * factor + 1];
    double perValue = scalars[2 * factor + 1] + DoubleReal.ROUNDING * Math.abs(scale);
    int target = 2 * at;
    for (int i = 2 * from; i < 2 * (from + count); i += 2) {
      double sum = cells[target] + scale * in[i];
      cells[target + 1] +=
          perRadius * in[i + 1] + perValue * Math.abs(in[i]) + DoubleReal.ROUNDING * Math.abs(sum);
      cells[target] = sum;
      target += 2 * step;
    }
  }
}
