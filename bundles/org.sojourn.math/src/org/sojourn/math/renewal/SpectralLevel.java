package org.sojourn.math.renewal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * Stretches of kernels that share one length, applied by FFT each time that so many cells are done.
 * Their lags are no shorter than that length, so they reach only cells that are still to come
 * (Hairer, Lubich and Schlichte, SIAM J. Sci. Stat. Comput. 6(3), 1985).
 */
final class SpectralLevel {
  private record Destination(int target, int lag) {}

  /** Two rows of the matrices share a spectrum, as its real and its imaginary part. */
  private static final class Stretch {
    private final int source;
    private final double[][][][] spectra;

    Stretch(int source, double[][][][] spectra) {
      this.source = source;
      this.spectra = spectra;
    }
  }

  private final int length;
  private final int order;
  private final Map<Destination, List<Stretch>> stretches = new LinkedHashMap<>();

  SpectralLevel(int length, int order) {
    this.length = length;
    this.order = order;
  }

  /**
   * Takes {@code count} matrices of {@code blocks} from number {@code first}, which has this lag.
   */
  void add(int source, int target, int lag, double[] blocks, int first, int count) {
    double[][][][] spectra = new double[(order + 1) / 2][order][2][2 * length];
    for (int block = 0; block < count; block++) {
      for (int row = 0; row < order; row++) {
        for (int column = 0; column < order; column++) {
          spectra[row / 2][column][row % 2][block] =
              blocks[((first + block) * order + row) * order + column];
        }
      }
    }
    for (double[][][] pair : spectra) {
      for (double[][] sequence : pair) {
        transform(sequence, TransformType.FORWARD);
      }
    }
    stretches
        .computeIfAbsent(new Destination(target, lag), key -> new ArrayList<>())
        .add(new Stretch(source, spectra));
  }

  /** Passes the latest cells on, if {@code done} cells complete a block of them. */
  void scatter(double[][] channels, int done) {
    if (done % length != 0) {
      return;
    }
    int start = done - length;
    Map<Integer, double[][][]> inputs = new HashMap<>();
    for (Map.Entry<Destination, List<Stretch>> entry : stretches.entrySet()) {
      double[] out = channels[entry.getKey().target];
      int first = start + entry.getKey().lag;
      int count = Math.min(2 * length - 1, out.length / order - first);
      for (int row = 0; count > 0 && row < order; row += 2) {
        double[][] sum = new double[2][2 * length];
        for (Stretch stretch : entry.getValue()) {
          double[][][] input =
              inputs.computeIfAbsent(stretch.source, s -> spectra(channels[s], start));
          for (int column = 0; column < order; column++) {
            addProduct(sum, stretch.spectra[row / 2][column], input[column]);
          }
        }
        transform(sum, TransformType.INVERSE);
        for (int part = 0; part < 2 && row + part < order; part++) {
          for (int cell = 0; cell < count; cell++) {
            out[(first + cell) * order + row + part] += sum[part][cell];
          }
        }
      }
    }
  }

  private double[][][] spectra(double[] channel, int start) {
    double[][][] spectra = new double[order][2][2 * length];
    for (int column = 0; column < order; column++) {
      for (int cell = 0; cell < length; cell++) {
        spectra[column][0][cell] = channel[(start + cell) * order + column];
      }
      transform(spectra[column], TransformType.FORWARD);
    }
    return spectra;
  }

  private static void addProduct(double[][] sum, double[][] left, double[][] right) {
    for (int i = 0; i < sum[0].length; i++) {
      sum[0][i] += left[0][i] * right[0][i] - left[1][i] * right[1][i];
      sum[1][i] += left[0][i] * right[1][i] + left[1][i] * right[0][i];
    }
  }

  private static void transform(double[][] sequence, TransformType type) {
    FastFourierTransformer.transformInPlace(sequence, DftNormalization.STANDARD, type);
  }
}
