package org.sojourn.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.Results.series;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.analysis.Result;
import org.w3c.dom.NodeList;

class PlotTest {
  private static final String MARKUP = "a < b && </text>";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30})
  void namesStayTextInSvg(int times) throws Exception {
    assertTrue(texts(ramp(MARKUP, times, 1, 0.01)).stream().anyMatch(t -> t.startsWith(MARKUP)));
  }

  @Test
  void twoMeasuresMayHaveOneName() throws Exception {
    Result twice = Results.steady(series("a", 0, 1), series("a", 0, 1));
    assertEquals(2, texts(twice).stream().filter("a = 1 ± 0"::equals).count());
  }

  @Test
  void theAxisResolvesRareEvents() throws Exception {
    assertTrue(texts(ramp("rare", 30, 1e-64, 1e-70)).contains("1e-64"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 30})
  void valuesThatAreAllZeroGetAnOrdinaryAxis(int times) throws Exception {
    assertTrue(texts(ramp("nothing", times, 0, 0)).stream().anyMatch(t -> t.matches("1(\\.0+)?")));
  }

  @Test
  void theErrorIsABandAroundTheCurve() throws Exception {
    assertTrue(tinted(ramp("up", 30, 1, 0.2)) > 5 * tinted(ramp("up", 30, 1, 0)));
  }

  private static Result ramp(String name, int times, double top, double error) {
    double[] values = new double[Math.max(1, times)];
    Arrays.setAll(values, i -> top * (i + 1) / values.length);
    return Results.at(
        IntStream.range(0, times).mapToObj(BigDecimal::new).toList(), series(name, error, values));
  }

  private static List<String> texts(Result result) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(new Plot(result, "title", "value").svg(800, 480)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  /** Counts the pixels that are not a shade of grey. */
  private static long tinted(Result result) throws Exception {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(new Plot(result, "", "").png(400, 300, 1)));
    return Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
        .filter(rgb -> (rgb & 0xff) != (rgb >> 16 & 0xff))
        .count();
  }
}
