package org.sojourn.model.number;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.model.core.Call;

/** The functions of the model language. */
public enum BuiltIn {
  IF(3, 3),
  MIN(2, Integer.MAX_VALUE),
  MAX(2, Integer.MAX_VALUE),
  ABS(1, 1),
  FLOOR(1, 1),
  CEIL(1, 1),
  EXP(1, 1);

  private final int fewest;
  private final int most;

  BuiltIn(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  /** Returns the function of this name, which for {@code if} may be ORIS's {@code If}. */
  public static Optional<BuiltIn> named(String name) {
    return name.equals("If")
        ? Optional.of(IF)
        : Arrays.stream(values()).filter(function -> function.spelling().equals(name)).findAny();
  }

  /** Returns the function of a call that has passed validation. */
  public static BuiltIn of(Call call) {
    return named(call.getFunction()).orElseThrow();
  }

  /** Returns the name as it is written. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether the function takes that many arguments. */
  public boolean takes(int count) {
    return fewest <= count && count <= most;
  }

  /** Says how many arguments the function takes. */
  public String arity() {
    return (fewest == most ? "" : "at least ") + fewest + (most == 1 ? " argument" : " arguments");
  }

  /** Applies the function, and asks for no argument that it does not need. */
  public Real apply(int count, IntFunction<Real> argument) {
    Real first = argument.apply(0);
    return switch (this) {
      case IF -> argument.apply(first.isZero() ? 2 : 1);
      case MIN -> IntStream.range(1, count).mapToObj(argument).reduce(first, Real::min);
      case MAX -> IntStream.range(1, count).mapToObj(argument).reduce(first, Real::max);
      case ABS -> first.abs();
      case FLOOR -> first.floor();
      case CEIL -> first.ceil();
      case EXP -> Powers.exp(first);
    };
  }
}
