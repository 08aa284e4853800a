package org.sojourn.model.delay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.model.number.Powers;
import org.sojourn.model.number.Real;

/** A sum of terms {@code c * y^n * exp(k * y)}, none zero and no two alike. Immutable. */
public final class Expolynomial {
  /** One term. */
  public record Term(Real coefficient, int power, Real rate) {}

  private static final Comparator<Term> BY_RATE_THEN_POWER =
      Comparator.comparing(Term::rate, Real::compare).thenComparingInt(Term::power);

  /** An exponential below exp(-1e7) is nothing beside any term that a model can hold. */
  private static final Real VANISHING_EXPONENT = Real.of(-10_000_000);

  private final List<Term> terms;

  private Expolynomial(List<Term> terms) {
    this.terms = terms;
  }

  static Expolynomial sumOf(List<Term> terms) {
    Map<Term, Term> alike = new TreeMap<>(BY_RATE_THEN_POWER);
    for (Term term : terms) {
      alike.merge(
          term, term, (a, b) -> new Term(a.coefficient().plus(b.coefficient()), a.power, a.rate));
    }
    return new Expolynomial(
        alike.values().stream().filter(term -> !term.coefficient().isZero()).toList());
  }

  static Expolynomial term(Real coefficient, int power, Real rate) {
    return sumOf(List.of(new Term(coefficient, power, rate)));
  }

  static Expolynomial constant(Real value) {
    return term(value, 0, Real.ZERO);
  }

  static Expolynomial line(Real atZero, Real slope) {
    return constant(atZero).plus(term(slope, 1, Real.ZERO));
  }

  /** Returns the terms by rising rate, and within a rate by rising power. */
  public List<Term> terms() {
    return terms;
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  int degree() {
    return terms.stream().mapToInt(Term::power).max().orElse(0);
  }

  /** Tells whether all coefficients have one sign, so that there is no root beyond zero. */
  boolean keepsItsSign() {
    return terms.stream().map(term -> term.coefficient().signum()).distinct().count() <= 1;
  }

  Expolynomial plus(Expolynomial other) {
    return sumOf(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  Expolynomial times(Real factor) {
    return times(constant(factor));
  }

  Expolynomial times(Expolynomial other) {
    List<Term> products = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        products.add(
            new Term(a.coefficient.times(b.coefficient), a.power + b.power, a.rate.plus(b.rate)));
      }
    }
    return sumOf(products);
  }

  Expolynomial derivative() {
    List<Term> parts = new ArrayList<>();
    for (Term term : terms) {
      parts.add(new Term(term.coefficient.times(term.rate), term.power, term.rate));
      if (term.power > 0) {
        parts.add(new Term(term.coefficient.times(Real.of(term.power)), term.power - 1, term.rate));
      }
    }
    return sumOf(parts);
  }

  Real valueAt(Real y) {
    Real sum = Real.ZERO;
    Real growth = Real.ONE;
    Real rate = Real.ZERO;
    for (Term term : terms) {
      if (term.rate.compare(rate) != 0) {
        rate = term.rate;
        growth = exp(rate.times(y));
      }
      sum = sum.plus(term.coefficient.times(Powers.power(y, Real.of(term.power))).times(growth));
    }
    return sum;
  }

  static Real exp(Real exponent) {
    return exponent.compare(VANISHING_EXPONENT) < 0 ? Real.ZERO : Powers.exp(exponent);
  }
}
