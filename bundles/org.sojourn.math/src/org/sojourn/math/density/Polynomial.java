package org.sojourn.math.density;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.ball.Arithmetic;
import org.sojourn.math.ball.Real;
import org.sojourn.math.ball.Reals;

/**
 * An immutable polynomial in several variables, as a dense box of coefficients in which the power
 * of variable 0 runs fastest.
 */
final class Polynomial {
  /** Stands for the number 1 where a variable is expected. */
  static final int ONE = -1;

  private static final int MOST_COEFFICIENTS = 1 << 22;

  private final Arithmetic arithmetic;
  private final int[] sizes;
  private final int count;
  private final Reals coefficients;

  /** Returns zero, with room for powers below {@code sizes}; only its maker fills it in. */
  Polynomial(Arithmetic arithmetic, int[] sizes) {
    long product = 1;
    for (int size : sizes) {
      product *= size;
      if (product > MOST_COEFFICIENTS) {
        throw new TooLargeException();
      }
    }
    this.arithmetic = arithmetic;
    this.sizes = sizes;
    this.count = (int) product;
    this.coefficients = arithmetic.zeros(count);
  }

  static Polynomial constant(Arithmetic arithmetic, int variables, Real value) {
    int[] sizes = new int[variables];
    Arrays.fill(sizes, 1);
    Polynomial constant = new Polynomial(arithmetic, sizes);
    constant.coefficients.set(0, value);
    return constant;
  }

  /** Returns {@code offset + sum(slopes[v] * y[v])}; a null slope is zero. */
  static Polynomial affine(Arithmetic arithmetic, Real offset, @Nullable Real[] slopes) {
    int[] sizes = new int[slopes.length];
    for (int variable = 0; variable < sizes.length; variable++) {
      sizes[variable] = slopes[variable] == null ? 1 : 2;
    }
    Polynomial affine = new Polynomial(arithmetic, sizes);
    affine.coefficients.set(0, offset);
    int[] strides = affine.strides();
    for (int variable = 0; variable < sizes.length; variable++) {
      Real slope = slopes[variable];
      if (slope != null) {
        affine.coefficients.set(strides[variable], slope);
      }
    }
    return affine;
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  Reals coefficients() {
    return coefficients;
  }

  int count() {
    return count;
  }

  int variables() {
    return sizes.length;
  }

  int degree(int variable) {
    return sizes[variable] - 1;
  }

  int[] sizes() {
    return sizes.clone();
  }

  int[] strides() {
    int[] strides = new int[sizes.length];
    int stride = 1;
    for (int variable = 0; variable < sizes.length; variable++) {
      strides[variable] = stride;
      stride *= sizes[variable];
    }
    return strides;
  }

  /** Returns, for each coefficient, the sum of its powers times {@code weights}. */
  int[] positions(int[] weights) {
    int[] positions = new int[count];
    int filled = 1;
    for (int variable = 0; variable < sizes.length; variable++) {
      int end = filled * sizes[variable];
      for (int index = filled; index < end; index++) {
        positions[index] = positions[index - filled] + weights[variable];
      }
      filled = end;
    }
    return positions;
  }

  /** Like {@link #positions}, for the coefficients with these indices, in rising order. */
  int[] positionsAt(int[] indices, int[] weights) {
    int[] positions = new int[indices.length];
    int lineStart = 0;
    int base = 0;
    for (int entry = 0; entry < indices.length && sizes.length > 0; entry++) {
      if (indices[entry] >= lineStart + sizes[0]) {
        int rest = indices[entry] / sizes[0];
        lineStart = rest * sizes[0];
        base = 0;
        for (int variable = 1; variable < sizes.length; variable++) {
          base += rest % sizes[variable] * weights[variable];
          rest /= sizes[variable];
        }
      }
      positions[entry] = base + (indices[entry] - lineStart) * weights[0];
    }
    return positions;
  }

  /** Returns the power of a variable in the coefficients with these indices, in rising order. */
  int[] powersAt(int[] indices, int variable) {
    int[] weights = new int[sizes.length];
    weights[variable] = 1;
    return positionsAt(indices, weights);
  }

  /** Returns the total degree of each coefficient. */
  int[] degrees() {
    int[] ones = new int[sizes.length];
    Arrays.fill(ones, 1);
    return positions(ones);
  }

  Polynomial scaled(Real factor) {
    Polynomial product = new Polynomial(arithmetic, sizes);
    product.coefficients.addScaled(0, 1, coefficients, 0, count, arithmetic.vector(factor), 0);
    return product;
  }

  Polynomial plus(Polynomial other) {
    int[] larger = sizes.clone();
    for (int variable = 0; variable < larger.length; variable++) {
      larger[variable] = Math.max(sizes[variable], other.sizes[variable]);
    }
    Polynomial sum = new Polynomial(arithmetic, larger);
    int[] strides = sum.strides();
    int[] targets = positions(strides);
    for (int index = 0; index < count; index++) {
      sum.coefficients.copy(targets[index], coefficients, index);
    }
    other.addTo(sum, other.positions(strides), 0, arithmetic.vector(arithmetic.of(1.0)), 0);
    return sum;
  }

  Polynomial times(Polynomial other) {
    if (other.count > count) {
      return other.times(this);
    }
    int[] larger = sizes.clone();
    for (int variable = 0; variable < larger.length; variable++) {
      larger[variable] += other.degree(variable);
    }
    Polynomial product = new Polynomial(arithmetic, larger);
    int[] strides = product.strides();
    int[] targets = positions(strides);
    int[] bases = other.positions(strides);
    for (int index = 0; index < other.count; index++) {
      if (!other.coefficients.isZero(index)) {
        addTo(product, targets, bases[index], other.coefficients, index);
      }
    }
    return product;
  }

  private void addTo(Polynomial sum, int[] targets, int base, Reals factors, int factor) {
    int run = 1;
    for (int variable = 0; variable < sizes.length; variable++) {
      run *= sizes[variable];
      if (sizes[variable] != sum.sizes[variable]) {
        break;
      }
    }
    for (int index = 0; index < count; index += run) {
      sum.coefficients.addScaled(
          base + targets[index], 1, coefficients, index, run, factors, factor);
    }
  }

  /** Returns this polynomial of one variable, with {@code argument} in its place. */
  Polynomial of(Polynomial argument) {
    int variables = argument.variables();
    Polynomial result = constant(arithmetic, variables, coefficients.get(count - 1));
    for (int power = count - 2; power >= 0; power--) {
      result = result.times(argument);
      result.coefficients.set(0, result.coefficients.get(0).plus(coefficients.get(power)));
    }
    return result;
  }

  /**
   * Renames the variables: new variable {@code i} is old variable {@code sources[i]}, or is unused
   * if that is ONE. An old variable that is not named must be unused.
   */
  Polynomial rearranged(int[] sources) {
    int[] moved = new int[sources.length];
    boolean same = sources.length == sizes.length;
    for (int variable = 0; variable < sources.length; variable++) {
      moved[variable] = sources[variable] == ONE ? 1 : sizes[sources[variable]];
      same &= sources[variable] == variable;
    }
    if (same) {
      return this;
    }
    Polynomial result = new Polynomial(arithmetic, moved);
    int[] strides = result.strides();
    int[] weights = new int[sizes.length];
    for (int variable = 0; variable < sources.length; variable++) {
      if (sources[variable] != ONE) {
        weights[sources[variable]] = strides[variable];
      }
    }
    copyTo(result, coefficients.nonZeros(), weights);
    return result;
  }

  private void copyTo(Polynomial result, int[] indices, int[] strides) {
    int[] targets = positionsAt(indices, strides);
    for (int entry = 0; entry < indices.length; entry++) {
      result.coefficients.copy(targets[entry], coefficients, indices[entry]);
    }
  }

  /**
   * Returns an enclosure of the same values whose doubt does not depend on the variables that stay
   * within [-1, 1]. Radii that are spread over high powers would grow with each change of
   * variables.
   */
  Polynomial withDoubtGathered(boolean[] withinUnit) {
    int[] weights = strides();
    Arrays.setAll(weights, variable -> withinUnit[variable] ? 0 : weights[variable]);
    int[] homes = positions(weights);
    double[] sizesAtHome = new double[count];
    for (int index = 0; index < count; index++) {
      sizesAtHome[homes[index]] += Math.abs(coefficients.value(index));
    }
    double negligible = arithmetic.negligible() / count;
    double[] doubt = new double[count];
    boolean[] keep = new boolean[count];
    for (int index = 0; index < count; index++) {
      int home = homes[index];
      double size = Math.abs(coefficients.value(index));
      double radius = coefficients.radius(index);
      keep[index] = !(size <= Math.max(radius, negligible * sizesAtHome[home]));
      doubt[home] += radius + (keep[index] ? 0 : size);
    }
    for (int index = 0; index < count; index++) {
      keep[index] |= doubt[index] != 0;
    }
    Polynomial result = midpoints(keep);
    int[] targets = positions(result.strides());
    for (int index = 0; index < count; index++) {
      if (doubt[index] != 0) {
        result.coefficients.widen(targets[index], doubt[index]);
      }
    }
    return result;
  }

  /** Returns the midpoints of the coefficients to {@code keep}, in the smallest box, as exact. */
  Polynomial midpoints(boolean[] keep) {
    int[] kept = new int[count];
    int found = 0;
    for (int index = 0; index < count; index++) {
      kept[found] = index;
      found += keep[index] ? 1 : 0;
    }
    kept = Arrays.copyOf(kept, found);
    int[] smaller = new int[sizes.length];
    for (int variable = 0; variable < sizes.length; variable++) {
      smaller[variable] = 1;
      for (int power : powersAt(kept, variable)) {
        smaller[variable] = Math.max(smaller[variable], power + 1);
      }
    }
    Polynomial result = new Polynomial(arithmetic, smaller);
    copyTo(result, kept, result.strides());
    result.coefficients.dropRadii();
    return result;
  }
}
