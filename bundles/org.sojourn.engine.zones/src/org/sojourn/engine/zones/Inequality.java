package org.sojourn.engine.zones;

import java.util.Arrays;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Says that a sum of slots times whole factors is at most zero, or if strict below it. The factor
 * at index 0 is a constant term. Arithmetic is exact, or throws {@link ArithmeticException}.
 */
record Inequality(long[] factors, boolean strict) {
  /** Returns the inequality in lowest terms; it takes over the array. */
  static Inequality reduced(long[] factors, boolean strict) {
    long divisor = 0;
    for (int i = factors.length - 1; i >= 0 && divisor != 1; i--) {
      divisor = ArithmeticUtils.gcd(divisor, factors[i]);
    }
    for (int i = 0; divisor > 1 && i < factors.length; i++) {
      factors[i] /= divisor;
    }
    return new Inequality(factors, strict);
  }

  /** Says that {@code factor * slot + constant} is at most zero, among slots up to {@code last}. */
  static Inequality on(int last, int slot, long factor, long constant) {
    long[] factors = new long[last + 1];
    factors[slot] = factor;
    factors[0] = constant;
    return new Inequality(factors, false);
  }

  /** Returns what holds exactly where this does not. */
  Inequality negation() {
    return new Inequality(Arrays.stream(factors).map(Math::negateExact).toArray(), !strict);
  }

  /** Tells whether the two together make an equation. */
  boolean mirrors(Inequality other) {
    for (int i = 0; i < factors.length; i++) {
      if (factors[i] != -other.factors[i]) {
        return false;
      }
    }
    return true;
  }

  /** Adds up two whose factors of a slot have opposite signs, so that the slot drops out. */
  Inequality cancel(Inequality other, int slot) {
    long[] sum = new long[factors.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] =
          Math.addExact(
              Math.multiplyExact(factors[i], Math.abs(other.factors[slot])),
              Math.multiplyExact(other.factors[i], Math.abs(factors[slot])));
    }
    return reduced(sum, strict || other.strict);
  }

  Inequality withFactor(int index, long factor) {
    long[] changed = factors.clone();
    changed[index] = factor;
    return reduced(changed, strict);
  }

  boolean isConstant() {
    for (int slot = 1; slot < factors.length; slot++) {
      if (factors[slot] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the point breaks this by more than rounding can explain. */
  boolean surelyExcludes(double[] point) {
    double sum = (double) factors[0];
    double size = Math.abs(sum);
    for (int slot = 1; slot < factors.length; slot++) {
      sum += (double) factors[slot] * point[slot];
      size += Math.abs((double) factors[slot] * point[slot]);
    }
    return sum > 1e-12 * size;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Inequality that
        && strict == that.strict
        && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(factors);
  }

  @Override
  public String toString() {
    return Arrays.toString(factors) + (strict ? " < 0" : " <= 0");
  }
}
