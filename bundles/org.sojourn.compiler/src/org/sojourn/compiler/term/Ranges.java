package org.sojourn.compiler.term;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.sojourn.model.core.Operator;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Operators;
import org.sojourn.model.number.Powers;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/** Encloses the values of a term, given ranges for its variables or averages. */
final class Ranges {
  private final Function<Term, Range> leaves;
  private final IdentityHashMap<Term, Range> known = new IdentityHashMap<>();
  private boolean mayBeUndefined;

  Ranges(Function<Term, Range> leaves) {
    this.leaves = leaves;
  }

  /** Tells whether some term so far may have no value, as when a divisor may be zero. */
  boolean mayBeUndefined() {
    return mayBeUndefined;
  }

  /** Returns a range of the values that the term has where it has one. */
  Range of(Term term) {
    Range range = known.get(term);
    if (range == null) {
      try {
        range = compute(term);
      } catch (UndefinedException undefined) {
        mayBeUndefined = true;
        range = Range.ALL;
      }
      known.put(term, range);
    }
    return range;
  }

  private Range compute(Term term) {
    if (term instanceof Term.Fixed fixed) {
      return Range.of(fixed.value());
    }
    if (term instanceof Term.Applied applied) {
      return apply(applied.function(), applied.parts());
    }
    if (term instanceof Term.Chain chain) {
      Range result = of(chain.parts().get(0));
      for (int i = 0; i < chain.operators().size(); i++) {
        result = apply(chain.operators().get(i), result, chain.parts().get(i + 1));
      }
      return result;
    }
    return leaves.apply(term);
  }

  private Range apply(BuiltIn function, List<Term> arguments) {
    Range first = of(arguments.get(0));
    return switch (function) {
      case IF -> {
        Range truth = first.truth();
        yield truth.isPoint()
            ? of(arguments.get(truth.holdsZero() ? 2 : 1))
            : of(arguments.get(1)).hull(of(arguments.get(2)));
      }
      case MIN, MAX -> {
        Range result = first;
        for (Term argument : arguments) {
          result = result.map(of(argument), function == BuiltIn.MIN ? Real::min : Real::max);
        }
        yield result;
      }
      case ABS -> first.abs();
      case FLOOR -> first.map(Real::floor);
      case CEIL -> first.map(Real::ceil);
      case EXP -> first.map(Powers::exp);
    };
  }

  private Range apply(Operator operator, Range left, Term right) {
    return switch (operator) {
      case OR -> left.holdsZero() ? left.truth().map(of(right).truth(), Real::max) : Range.TRUE;
      case AND ->
          left.truth().high().isZero() ? Range.FALSE : left.truth().times(of(right).truth());
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          compare(operator, left, of(right));
      case PLUS -> left.map(of(right), Real::plus);
      case MINUS -> left.map(of(right).negate(), Real::plus);
      case TIMES -> left.times(of(right));
      case DIVIDE -> left.times(of(right).reciprocal());
      case REMAINDER -> remainder(left, of(right));
      case POWER -> power(left, of(right));
    };
  }

  private static Range compare(Operator operator, Range left, Range right) {
    int leastSign = left.low().compare(right.high());
    int greatestSign = left.high().compare(right.low());
    boolean truth = Operators.holds(operator, leastSign);
    for (int sign = leastSign + 1; sign <= greatestSign; sign++) {
      if (Operators.holds(operator, sign) != truth) {
        return Range.UNDECIDED;
      }
    }
    return truth ? Range.TRUE : Range.FALSE;
  }

  private static Range remainder(Range left, Range right) {
    Range quotient =
        left.times(right.reciprocal())
            .map(ratio -> ratio.signum() < 0 ? ratio.ceil() : ratio.floor());
    if (quotient.isPoint()) {
      return left.map(quotient.times(right).negate(), Real::plus);
    }
    Real size = right.abs().high();
    return new Range(
        left.low().min(Real.ZERO).max(size.negate()), left.high().max(Real.ZERO).min(size));
  }

  private static Range power(Range base, Range exponent) {
    if (exponent.isPoint() && exponent.low().isWhole() && base.low().signum() < 0) {
      Real times = exponent.low().abs();
      boolean even = times.remainder(Real.of(2)).isZero();
      Range result = (even ? base.abs() : base).map(end -> Powers.power(end, times));
      return exponent.low().signum() < 0 ? result.reciprocal() : result;
    }
    if (base.low().signum() < 0) {
      throw new UndefinedException("may raise a negative number to a fractional power");
    }
    return base.corners(exponent, Ranges::limitOfPower);
  }

  private static Real limitOfPower(Real base, Real exponent) {
    if (!base.isInfinite() && !exponent.isInfinite()) {
      return Powers.power(base, exponent);
    }
    int growth = base.compare(Real.ONE) * exponent.signum();
    if (base.isZero() && exponent.signum() < 0) {
      throw new UndefinedException("may divide by zero");
    }
    return growth == 0 ? Real.ONE : Real.INFINITY.times(Real.of(growth)).max(Real.ZERO);
  }
}
