package org.sojourn.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Result;
import org.sojourn.analysis.Series;

/** Turns results into JFreeChart's charts. */
final class Charts {
  private static final Color SKY_BLUE = new Color(0x56b4e9);

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<Color> COLOURS =
      List.of(
          new Color(0x0072b2),
          new Color(0xd55e00),
          new Color(0x009e73),
          new Color(0xcc79a7),
          new Color(0xe69f00),
          SKY_BLUE,
          new Color(0x000000));

  /** A line through fewer points would show values that nobody computed. */
  private static final int FEWEST_POINTS_OF_A_CURVE = 20;

  private static final Color GRID = new Color(0xd8d8d8);

  // JFreeChart fits in as many ticks as their labels allow, so room around these thins them out.
  private static final RectangleInsets ROOM_SIDEWAYS = new RectangleInsets(2, 14, 2, 14);
  private static final RectangleInsets ROOM_UPRIGHT = new RectangleInsets(7, 4, 7, 4);

  private Charts() {}

  /** The key of a series. Names will not do, since two measures may have the same. */
  private record Label(int index, String name) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
      return Names.printable(name);
    }
  }

  static JFreeChart of(Result result, String title, String quantity) {
    boolean timed = !result.times().isEmpty();
    JFreeChart chart =
        new JFreeChart(
            Names.printable(title),
            JFreeChart.DEFAULT_TITLE_FONT,
            timed ? curves(result, quantity) : bars(result, quantity),
            timed);
    theme().apply(chart);
    chart.setPadding(new RectangleInsets(6, 4, 4, 12));
    chart.getPlot().setOutlineVisible(false);
    // The theme resets the renderers' colours, so they come after it.
    if (chart.getPlot() instanceof XYPlot plot) {
      styleCurves((XYLineAndShapeRenderer) plot.getRenderer(), result.measures().size());
      plot.getDomainAxis().setTickLabelInsets(ROOM_SIDEWAYS);
      plot.getRangeAxis().setTickLabelInsets(ROOM_UPRIGHT);
    } else {
      chart.getCategoryPlot().getRangeAxis().setTickLabelInsets(ROOM_SIDEWAYS);
      chart.getCategoryPlot().getRenderer().setSeriesPaint(0, SKY_BLUE);
    }
    return chart;
  }

  private static XYPlot curves(Result result, String quantity) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    for (Series series : result.measures()) {
      YIntervalSeries curve = new YIntervalSeries(new Label(data.getSeriesCount(), series.name()));
      for (int i = 0; i < result.times().size(); i++) {
        Estimate estimate = series.estimates().get(i);
        curve.add(
            result.times().get(i).doubleValue(),
            estimate.value(),
            estimate.value() - estimate.error(),
            estimate.value() + estimate.error());
      }
      data.addSeries(curve);
    }
    XYLineAndShapeRenderer renderer;
    if (result.times().size() >= FEWEST_POINTS_OF_A_CURVE) {
      DeviationRenderer bands = new DeviationRenderer(true, false);
      bands.setAlpha(0.25f);
      renderer = bands;
    } else {
      XYErrorRenderer whiskers = new XYErrorRenderer();
      whiskers.setDrawXError(false);
      renderer = whiskers;
    }
    return new XYPlot(data, timeAxis(result), valueAxis(result, quantity), renderer);
  }

  private static void styleCurves(XYLineAndShapeRenderer renderer, int count) {
    for (int i = 0; i < count; i++) {
      Color colour = COLOURS.get(i % COLOURS.size());
      int round = i / COLOURS.size();
      renderer.setSeriesPaint(i, colour);
      renderer.setSeriesFillPaint(i, colour);
      renderer.setSeriesStroke(i, stroke(round));
      renderer.setSeriesShape(
          i,
          round == 0
              ? new Ellipse2D.Double(-3, -3, 6, 6)
              : DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[2 * (round % 5)]);
    }
  }

  /** Dashes tell curves apart once the colours have gone round. */
  private static Stroke stroke(int round) {
    float[] dashes = round == 0 ? null : new float[] {8f / round, 4};
    return new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static CategoryPlot bars(Result result, String quantity) {
    DefaultStatisticalCategoryDataset data = new DefaultStatisticalCategoryDataset();
    for (Series series : result.measures()) {
      Estimate estimate = series.estimates().get(0);
      // Beside a large measure, the bar of a small one is too short to read.
      Rounded rounded = Rounded.of(estimate);
      String text = series.name() + " = " + rounded.value() + " ± " + rounded.error();
      Label label = new Label(data.getColumnCount(), text);
      // No bar is long enough for an infinite value, so its label stands alone.
      boolean finite = Double.isFinite(estimate.scaledError());
      data.add(finite ? estimate.value() : 0, finite ? estimate.error() : 0, quantity, label);
    }
    StatisticalBarRenderer renderer = new StatisticalBarRenderer();
    renderer.setMaximumBarWidth(0.2);
    CategoryAxis names = new CategoryAxis();
    names.setMaximumCategoryLabelLines(2);
    names.setMaximumCategoryLabelWidthRatio(0.45f);
    CategoryPlot plot = new CategoryPlot(data, names, valueAxis(result, quantity), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    return plot;
  }

  private static NumberAxis timeAxis(Result result) {
    return axis("time", result.times().stream().mapToDouble(BigDecimal::doubleValue), 0.02);
  }

  private static NumberAxis valueAxis(Result result, String quantity) {
    DoubleStream extremes =
        result.measures().stream()
            .flatMap(series -> series.estimates().stream())
            .flatMapToDouble(e -> DoubleStream.of(e.value() - e.error(), e.value() + e.error()));
    return axis(quantity, extremes, 0.05);
  }

  /** Spans zero and the numbers, however small: automatic ranges would flatten rare events. */
  private static NumberAxis axis(String label, DoubleStream numbers, double margin) {
    DoubleSummaryStatistics extent = numbers.filter(Double::isFinite).summaryStatistics();
    double low = Math.min(0, extent.getMin());
    double high = Math.max(0, extent.getMax());
    if (high - low < 1e-300) {
      high = 1;
    }
    NumberAxis axis = new NumberAxis(label);
    axis.setStandardTickUnits(new Ticks());
    axis.setRange(low + margin * low, high + margin * (high - low));
    return axis;
  }

  private static StandardChartTheme theme() {
    StandardChartTheme theme = new StandardChartTheme("Sojourn");
    theme.setExtraLargeFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
    theme.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    theme.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    theme.setPlotBackgroundPaint(Color.WHITE);
    theme.setDomainGridlinePaint(GRID);
    theme.setRangeGridlinePaint(GRID);
    theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
    theme.setBarPainter(new StandardBarPainter());
    theme.setShadowVisible(false);
    return theme;
  }
}
