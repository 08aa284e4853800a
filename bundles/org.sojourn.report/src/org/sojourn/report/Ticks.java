package org.sojourn.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnitSource;

/** Ticks 1, 2 or 5 times a power of ten apart. Unlike JFreeChart's, they ignore the locale. */
final class Ticks implements TickUnitSource {
  private static final int[] MULTIPLES = {1, 2, 5};

  @Override
  public TickUnit getLargerTickUnit(TickUnit unit) {
    return getCeilingTickUnit(unit.getSize() * 1.5);
  }

  @Override
  public TickUnit getCeilingTickUnit(TickUnit unit) {
    return getCeilingTickUnit(unit.getSize());
  }

  @Override
  public TickUnit getCeilingTickUnit(double size) {
    double least = Double.isNaN(size) ? 1 : Math.min(Math.max(size, 1e-305), 1e305);
    for (int power = (int) Math.floor(Math.log10(least)); ; power++) {
      for (int multiple : MULTIPLES) {
        BigDecimal step = BigDecimal.valueOf(multiple, -power);
        if (step.doubleValue() >= least) {
          return new Unit(step);
        }
      }
    }
  }

  private static final class Unit extends NumberTickUnit {
    private static final long serialVersionUID = 1L;

    private final int decimals;

    Unit(BigDecimal step) {
      super(step.doubleValue());
      decimals = step.scale();
    }

    @Override
    public String valueToString(double value) {
      BigDecimal tick = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
      if (tick.signum() == 0) {
        return "0";
      }
      return Math.abs(decimals) <= 6
          ? tick.toPlainString()
          : Rounded.scientific(tick.stripTrailingZeros());
    }
  }
}
