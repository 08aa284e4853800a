package org.sojourn.compiler.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.State;
import org.sojourn.model.core.Operator;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Operators;

/**
 * Finds the {@link WholeForm} of a term. There is none if the term divides by the state, holds an
 * exponential or an irrational number, or needs a denominator beyond a long.
 */
final class WholeForms {
  /** A longer chain would nest its functions too deeply. Sums and conditions are loops. */
  private static final int LONGEST_NESTED_CHAIN = 8;

  private static final int LARGEST_EXPONENT = 8;

  private final IdentityHashMap<Term, Optional<WholeForm>> known = new IdentityHashMap<>();

  @Nullable WholeForm of(Term term) {
    Optional<WholeForm> form = known.get(term);
    if (form == null) {
      try {
        form = Optional.ofNullable(find(term));
      } catch (ArithmeticException overflow) {
        form = Optional.empty();
      }
      known.put(term, form);
    }
    return form.orElse(null);
  }

  private @Nullable WholeForm find(Term term) {
    if (term instanceof Term.Variable variable) {
      int index = variable.index();
      return WholeForm.whole(state -> state.get(index));
    }
    if (term instanceof Term.Fixed) {
      BigFraction value = fractionOf(term);
      return value == null ? null : constant(value);
    }
    List<WholeForm> parts = new ArrayList<>();
    for (Term part : term.parts()) {
      WholeForm form = of(part);
      if (form == null) {
        return null;
      }
      parts.add(form);
    }
    return term instanceof Term.Chain chain
        ? chain(chain, parts)
        : apply(((Term.Applied) term).function(), parts);
  }

  private static @Nullable BigFraction fractionOf(Term term) {
    return term instanceof Term.Fixed fixed ? fixed.value().fraction() : null;
  }

  private static WholeForm constant(BigFraction value) {
    long numerator = value.getNumerator().longValueExact();
    return new WholeForm(state -> numerator, value.getDenominator().longValueExact());
  }

  private static @Nullable WholeForm chain(Term.Chain chain, List<WholeForm> parts) {
    List<Operator> operators = chain.operators();
    Operators.Level level = Operators.levelOf(operators.get(0));
    if (level == Operators.Level.SUM) {
      return sum(parts, operators);
    }
    if (level == Operators.Level.OR || level == Operators.Level.AND) {
      return condition(parts.toArray(new WholeForm[0]), level == Operators.Level.OR);
    }
    WholeForm result = operators.size() > LONGEST_NESTED_CHAIN ? null : parts.get(0);
    for (int i = 0; result != null && i < operators.size(); i++) {
      BigFraction fixed = fractionOf(chain.parts().get(i + 1));
      result =
          switch (operators.get(i)) {
            case TIMES -> product(result, parts.get(i + 1));
            case DIVIDE ->
                fixed == null || fixed.signum() == 0
                    ? null
                    : product(result, constant(fixed.reciprocal()));
            case POWER -> fixed == null ? null : power(result, fixed);
            default -> overCommonDenominator(operators.get(i), result, parts.get(i + 1));
          };
    }
    return result;
  }

  private static WholeForm sum(List<WholeForm> parts, List<Operator> operators) {
    long denominator = commonDenominator(parts);
    WholeForm[] summands = parts.toArray(new WholeForm[0]);
    long[] factors = new long[summands.length];
    for (int i = 0; i < factors.length; i++) {
      int sign = i > 0 && operators.get(i - 1) == Operator.MINUS ? -1 : 1;
      factors[i] = sign * (denominator / summands[i].denominator());
    }
    return new WholeForm(
        state -> {
          long sum = 0;
          for (int i = 0; i < factors.length; i++) {
            long summand = summands[i].numerator().applyAsLong(state);
            sum = Math.addExact(sum, Math.multiplyExact(factors[i], summand));
          }
          return sum;
        },
        denominator);
  }

  /** The first part whose truth is {@code decisive} gives the result. */
  private static WholeForm condition(WholeForm[] parts, boolean decisive) {
    return WholeForm.whole(
        state -> {
          for (WholeForm part : parts) {
            if ((part.numerator().applyAsLong(state) != 0) == decisive) {
              return decisive ? 1 : 0;
            }
          }
          return decisive ? 0 : 1;
        });
  }

  private static WholeForm product(WholeForm left, WholeForm right) {
    ToLongFunction<State> a = left.numerator();
    ToLongFunction<State> b = right.numerator();
    return new WholeForm(
        state -> Math.multiplyExact(a.applyAsLong(state), b.applyAsLong(state)),
        Math.multiplyExact(left.denominator(), right.denominator()));
  }

  private static @Nullable WholeForm power(WholeForm base, BigFraction exponent) {
    if (!exponent.isInteger()
        || exponent.signum() < 0
        || exponent.doubleValue() > LARGEST_EXPONENT) {
      return null;
    }
    int times = exponent.intValue();
    return new WholeForm(
        state -> power(base.numerator().applyAsLong(state), times),
        power(base.denominator(), times));
  }

  private static long power(long base, int times) {
    long result = 1;
    for (int i = 0; i < times; i++) {
      result = Math.multiplyExact(result, base);
    }
    return result;
  }

  private static WholeForm overCommonDenominator(
      Operator operator, WholeForm left, WholeForm right) {
    long denominator = commonDenominator(List.of(left, right));
    ToLongFunction<State> a = left.over(denominator);
    ToLongFunction<State> b = right.over(denominator);
    if (operator == Operator.REMAINDER) {
      return new WholeForm(state -> a.applyAsLong(state) % b.applyAsLong(state), denominator);
    }
    int ifLess = Operators.holds(operator, -1) ? 1 : 0;
    int ifEqual = Operators.holds(operator, 0) ? 1 : 0;
    int ifGreater = Operators.holds(operator, 1) ? 1 : 0;
    return WholeForm.whole(
        state -> {
          int sign = Long.compare(a.applyAsLong(state), b.applyAsLong(state));
          if (sign == 0) {
            return ifEqual;
          }
          return sign < 0 ? ifLess : ifGreater;
        });
  }

  private static @Nullable WholeForm apply(BuiltIn function, List<WholeForm> parts) {
    ToLongFunction<State> first = parts.get(0).numerator();
    long denominator = parts.get(0).denominator();
    return switch (function) {
      case IF -> choice(first, parts.get(1), parts.get(2));
      case MIN, MAX -> extreme(parts, function == BuiltIn.MAX);
      case ABS -> new WholeForm(state -> Math.absExact(first.applyAsLong(state)), denominator);
      case FLOOR -> WholeForm.whole(state -> Math.floorDiv(first.applyAsLong(state), denominator));
      case CEIL ->
          WholeForm.whole(
              state -> -Math.floorDiv(Math.negateExact(first.applyAsLong(state)), denominator));
      case EXP -> null;
    };
  }

  private static WholeForm choice(ToLongFunction<State> condition, WholeForm yes, WholeForm no) {
    long denominator = commonDenominator(List.of(yes, no));
    ToLongFunction<State> a = yes.over(denominator);
    ToLongFunction<State> b = no.over(denominator);
    return new WholeForm(
        state -> (condition.applyAsLong(state) != 0 ? a : b).applyAsLong(state), denominator);
  }

  private static WholeForm extreme(List<WholeForm> parts, boolean greatest) {
    long denominator = commonDenominator(parts);
    WholeForm[] scaled = new WholeForm[parts.size()];
    Arrays.setAll(scaled, i -> new WholeForm(parts.get(i).over(denominator), denominator));
    return new WholeForm(
        state -> {
          long result = greatest ? Long.MIN_VALUE : Long.MAX_VALUE;
          for (WholeForm part : scaled) {
            long value = part.numerator().applyAsLong(state);
            result = greatest ? Math.max(result, value) : Math.min(result, value);
          }
          return result;
        },
        denominator);
  }

  private static long commonDenominator(List<WholeForm> forms) {
    long common = 1;
    for (WholeForm form : forms) {
      long divisor = ArithmeticUtils.gcd(common, form.denominator());
      common = Math.multiplyExact(common / divisor, form.denominator());
    }
    return common;
  }
}
