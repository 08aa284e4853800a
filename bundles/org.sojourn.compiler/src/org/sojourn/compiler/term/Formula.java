package org.sojourn.compiler.term;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.ModelFault;
import org.sojourn.analysis.system.Separation;
import org.sojourn.analysis.system.State;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.model.number.Quantities;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/**
 * A function of the state, evaluated exactly and rounded once at the end. Each method throws {@link
 * ModelFault} where the value is not of the kind that it returns.
 *
 * <p>The {@link WholeForm} answers without allocating. Where there is none, or it fails, exact
 * arithmetic takes over, and recent answers are remembered by the variables that they read.
 */
public final class Formula implements StateFunction {
  private static final int REMEMBERED_BITS = 10;

  /** What the whole form gives where it has no answer. */
  private static final long UNKNOWN = Long.MIN_VALUE;

  /** Immutable, so threads may share it without a lock; {@code plain} is NaN if it is extreme. */
  private record Answer(int[] arguments, Real exact, double plain) {}

  private final Term term;
  private final @Nullable ToLongFunction<State> numerator;
  private final long denominator;
  private final Site site;
  private final List<String> variables;
  private final int[] reads;
  private @Nullable Answer @Nullable [] answers;

  Formula(Term term, @Nullable WholeForm form, Site site, List<String> variables) {
    this.term = term;
    this.numerator = form == null ? null : form.numerator();
    this.denominator = form == null ? 1 : form.denominator();
    this.site = site;
    this.variables = variables;
    List<Term> leaves = Term.leavesOf(term);
    reads = new int[leaves.size()];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = ((Term.Variable) leaves.get(i)).index();
    }
  }

  /** Returns the variables that the value may depend on. */
  public int[] reads() {
    return reads.clone();
  }

  @Override
  public Optional<BitSet> variables() {
    BitSet read = new BitSet();
    Arrays.stream(reads).forEach(read::set);
    return Optional.of(read);
  }

  @Override
  public Separation separated(Separation.Independence independence) {
    WholeForms forms = new WholeForms();
    return new Separator(independence, part -> new Formula(part, forms.of(part), site, variables))
        .of(term);
  }

  /** Tells whether the value is not zero. */
  public boolean holdsIn(State state) {
    long parts = partsIn(state);
    return parts == UNKNOWN ? !answerIn(state).exact().isZero() : parts != 0;
  }

  @Override
  public double valueIn(State state) {
    double value = plainIn(state);
    return Double.isNaN(value) ? converted(state, Quantities::finite) : value;
  }

  /** Returns a rate or a weight. */
  public double magnitudeIn(State state) {
    double value = plainIn(state);
    return value >= 0 ? value : converted(state, Quantities::magnitude);
  }

  /** Returns a number of tokens. One beyond an int is returned as some number beyond an int. */
  public long countIn(State state) {
    long count = quickCountIn(state);
    return count >= 0 ? count : converted(state, Formula::count);
  }

  /** Returns a number of tokens as {@link #countIn} does, but accepts infinity. */
  public long thresholdIn(State state) {
    long count = quickCountIn(state);
    return count >= 0 ? count : converted(state, value -> count(value.min(beyondAnInt())));
  }

  @Override
  public double magnitudeBound() {
    return new Ranges(variable -> new Range(Real.ZERO, Real.INFINITY)).of(term).magnitude();
  }

  private static Real beyondAnInt() {
    return Real.of(Integer.MAX_VALUE + 1L);
  }

  private static long count(Real value) {
    return !value.isInfinite() && value.compare(beyondAnInt()) >= 0
        ? Integer.MAX_VALUE + 1L
        : Quantities.count(value);
  }

  /** Returns a negative number if the value is not plainly a count. */
  private long quickCountIn(State state) {
    long parts = partsIn(state);
    if (denominator != 1) {
      parts = parts % denominator == 0 ? parts / denominator : UNKNOWN;
    }
    return Math.min(parts, Integer.MAX_VALUE + 1L);
  }

  private double plainIn(State state) {
    long parts = partsIn(state);
    return parts == UNKNOWN ? answerIn(state).plain() : (double) parts / denominator;
  }

  private long partsIn(State state) {
    try {
      return numerator == null ? UNKNOWN : numerator.applyAsLong(state);
    } catch (ArithmeticException beyondLongs) {
      return UNKNOWN;
    }
  }

  private Answer answerIn(State state) {
    @Nullable Answer[] table = answers;
    if (table == null) {
      table = new Answer[reads.length == 0 ? 1 : 1 << REMEMBERED_BITS];
      answers = table;
    }
    int hash = 0;
    for (int variable : reads) {
      hash = (hash + state.get(variable)) * 0x9E3779B1;
    }
    int slot = hash >>> (Integer.SIZE - REMEMBERED_BITS);
    Answer answer = table[slot];
    if (answer == null || !isAbout(answer, state)) {
      answer = compute(state);
      table[slot] = answer;
    }
    return answer;
  }

  private boolean isAbout(Answer answer, State state) {
    for (int i = 0; i < reads.length; i++) {
      if (answer.arguments()[i] != state.get(reads[i])) {
        return false;
      }
    }
    return true;
  }

  private Answer compute(State state) {
    int[] arguments = new int[reads.length];
    Arrays.setAll(arguments, i -> state.get(reads[i]));
    try {
      Real exact = term.valueIn(state);
      double plain = exact.toDouble();
      boolean moderate = exact.isZero() || Quantities.isModerate(plain);
      return new Answer(arguments, exact, moderate ? plain : Double.NaN);
    } catch (UndefinedException undefined) {
      throw fault(undefined, state);
    }
  }

  private <T> T converted(State state, Function<Real, T> conversion) {
    Real exact = answerIn(state).exact();
    try {
      return conversion.apply(exact);
    } catch (UndefinedException undefined) {
      throw fault(undefined, state);
    }
  }

  private ModelFault fault(UndefinedException undefined, State state) {
    StringJoiner values = new StringJoiner(", ", ", when ", "").setEmptyValue("");
    for (int variable : reads) {
      values.add(variables.get(variable) + " = " + state.get(variable));
    }
    return new ModelFault(site.location(), undefined.about(site.subject()) + values);
  }
}
