package org.sojourn.compiler;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;

/**
 * An expression in two arguments, with an evaluator in plain fractions that shares no code with the
 * compiler. The evaluator throws a {@link MathRuntimeException} where it divides by zero.
 */
record RandomExpression(String text, BinaryOperator<BigFraction> value) {
  private static final List<String> FORMS =
      List.of(
          "(%s + %s)",
          "(%s - %s)",
          "(%s * %s)",
          "(%s / %s)",
          "(%s %% %s)",
          "(%s < %s)",
          "(%s == %s)",
          "(%s >= %s)",
          "(%s && %s)",
          "(%s || %s)",
          "min(%s, %s)",
          "max(%s, %s)",
          "if(%s, %s, 0.7)",
          "abs(%s)",
          "floor(%s)",
          "ceil(%s)",
          "(%s^2)",
          "(%s^3)",
          "(%s^-2)",
          "(-%s)",
          "(!%s)");

  static RandomExpression of(Random random, int depth, String first, String second) {
    if (depth == 0 || random.nextInt(8) == 0) {
      int tenths = random.nextInt(30);
      return switch (random.nextInt(3)) {
        case 0 -> new RandomExpression(first, (a, b) -> a);
        case 1 -> new RandomExpression(second, (a, b) -> b);
        default -> new RandomExpression(tenths + "e-1", (a, b) -> new BigFraction(tenths, 10));
      };
    }
    RandomExpression left = of(random, depth - 1, first, second);
    RandomExpression right = of(random, depth - 1, first, second);
    String form = FORMS.get(random.nextInt(FORMS.size()));
    return new RandomExpression(
        form.formatted(left.text, right.text),
        (a, b) -> apply(form, left.value.apply(a, b), () -> right.value.apply(a, b)));
  }

  private static BigFraction apply(String form, BigFraction left, Supplier<BigFraction> right) {
    return switch (form) {
      case "(%s + %s)" -> left.add(right.get());
      case "(%s - %s)" -> left.subtract(right.get());
      case "(%s * %s)" -> left.multiply(right.get());
      case "(%s / %s)" -> left.divide(right.get());
      case "(%s %% %s)" ->
          left.subtract(right.get().multiply(whole(left.divide(right.get()), RoundingMode.DOWN)));
      case "(%s < %s)" -> truth(left.compareTo(right.get()) < 0);
      case "(%s == %s)" -> truth(left.compareTo(right.get()) == 0);
      case "(%s >= %s)" -> truth(left.compareTo(right.get()) >= 0);
      case "(%s && %s)" -> truth(left.signum() != 0 && right.get().signum() != 0);
      case "(%s || %s)" -> truth(left.signum() != 0 || right.get().signum() != 0);
      case "min(%s, %s)" -> Collections.min(List.of(left, right.get()));
      case "max(%s, %s)" -> Collections.max(List.of(left, right.get()));
      case "if(%s, %s, 0.7)" -> left.signum() != 0 ? right.get() : new BigFraction(7, 10);
      case "abs(%s)" -> left.abs();
      case "floor(%s)" -> whole(left, RoundingMode.FLOOR);
      case "ceil(%s)" -> whole(left, RoundingMode.CEILING);
      case "(%s^2)" -> left.multiply(left);
      case "(%s^3)" -> left.multiply(left).multiply(left);
      case "(%s^-2)" -> BigFraction.ONE.divide(left.multiply(left));
      case "(-%s)" -> left.negate();
      default -> truth(left.signum() == 0);
    };
  }

  private static BigFraction whole(BigFraction value, RoundingMode mode) {
    return new BigFraction(value.bigDecimalValue(0, mode).toBigIntegerExact());
  }

  private static BigFraction truth(boolean holds) {
    return holds ? BigFraction.ONE : BigFraction.ZERO;
  }

  /** Returns the value, or nothing if there is none. */
  Optional<BigFraction> at(BigFraction first, BigFraction second) {
    try {
      return Optional.of(value.apply(first, second));
    } catch (MathRuntimeException divisionByZero) {
      return Optional.empty();
    }
  }
}
