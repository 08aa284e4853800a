package org.sojourn.ui;

import java.io.ByteArrayInputStream;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.Plot;

/** Shows a {@link Plot}, which is drawn off the UI thread because a long curve takes a while. */
final class PlotCanvas {
  private static final long MILLIS_TO_SETTLE = 80;

  private final Canvas canvas;
  private @Nullable Supplier<Plot> plot;
  private @Nullable Job drawing;
  private @Nullable Image image;
  private int generation;

  PlotCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.addListener(SWT.Resize, event -> draw());
    canvas.addListener(SWT.Dispose, event -> replaceImage(null));
    canvas.addListener(
        SWT.Paint,
        event -> {
          if (image != null) {
            Point size = canvas.getSize();
            event.gc.drawImage(image, 0, 0, size.x, size.y);
          }
        });
  }

  Control control() {
    return canvas;
  }

  void show(Supplier<Plot> next) {
    plot = next;
    replaceImage(null);
    canvas.redraw();
    draw();
  }

  private void draw() {
    int mine = ++generation;
    if (drawing != null) {
      drawing.cancel();
    }
    Supplier<Plot> source = plot;
    Point size = canvas.getSize();
    if (source == null || size.x == 0 || size.y == 0) {
      return;
    }
    double zoom = canvas.getMonitor().getZoom() / 100.0;
    Display display = canvas.getDisplay();
    drawing =
        Job.createSystem(
            "Drawing the plot",
            monitor -> {
              byte[] png = source.get().png(size.x, size.y, zoom);
              ImageData pixels = new ImageData(new ByteArrayInputStream(png));
              if (!display.isDisposed()) {
                display.asyncExec(() -> present(mine, pixels));
              }
            });
    drawing.schedule(MILLIS_TO_SETTLE);
  }

  private void present(int drawnFor, ImageData pixels) {
    if (drawnFor == generation && !canvas.isDisposed()) {
      replaceImage(new Image(canvas.getDisplay(), pixels));
      canvas.redraw();
    }
  }

  private void replaceImage(@Nullable Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }
}
