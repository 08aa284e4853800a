package org.sojourn.report;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.sojourn.analysis.Result;
import org.w3c.dom.Element;

/** A picture of a result: curves in their error bands over time, or else bars with whiskers. */
public final class Plot {
  private static final int FILE_WIDTH = 800;
  private static final int FILE_HEIGHT = 480;

  private final JFreeChart chart;

  /** Lays out nothing yet; {@code quantity} says what the values are. */
  public Plot(Result result, String title, String quantity) {
    chart = Charts.of(result, title, quantity);
  }

  /** Returns a PNG file of the usual size, sharp on a dense screen. */
  public byte[] png() {
    return png(FILE_WIDTH, FILE_HEIGHT, 2);
  }

  /** Returns a PNG file with {@code zoom} pixels for each unit of the given size. */
  public synchronized byte[] png(int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * zoom),
            (int) Math.ceil(height * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(image.getWidth() / (double) width, image.getHeight() / (double) height);
    chart.draw(graphics, new Rectangle(width, height));
    graphics.dispose();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return file.toByteArray();
  }

  /** Returns an SVG file of the usual size. */
  public byte[] svg() {
    return svg(FILE_WIDTH, FILE_HEIGHT);
  }

  /** Returns an SVG file, in which text is still text. */
  public synchronized byte[] svg(int width, int height) {
    try {
      SVGGraphics2D graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      graphics.setSVGCanvasSize(new Dimension(width, height));
      chart.draw(graphics, new Rectangle(width, height));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("font-family", "sans-serif");
      StringWriter text = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(text));
      return (text + "\n").getBytes(StandardCharsets.UTF_8);
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IllegalStateException("this Java cannot write XML", failure);
    }
  }
}
