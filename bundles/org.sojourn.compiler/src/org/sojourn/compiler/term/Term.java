package org.sojourn.compiler.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.sojourn.analysis.system.State;
import org.sojourn.model.core.Operator;
import org.sojourn.model.number.BuiltIn;
import org.sojourn.model.number.Operators;
import org.sojourn.model.number.Real;
import org.sojourn.model.number.UndefinedException;

/**
 * An immutable expression with its constants put in. Terms share the rewards and measures that they
 * name, so they are told apart by identity.
 */
public sealed interface Term {
  /**
   * Returns the exact value of a term without averages.
   *
   * @throws UndefinedException if it has none
   */
  Real valueIn(State state);

  /** Returns the terms that this one is computed from. */
  default List<Term> parts() {
    return List.of();
  }

  /** Returns the variables and averages that a term reads, from left to right. */
  static List<Term> leavesOf(Term root) {
    List<Term> leaves = new ArrayList<>();
    collectLeaves(root, Collections.newSetFromMap(new IdentityHashMap<>()), leaves);
    return leaves;
  }

  private static void collectLeaves(Term term, Set<Term> seen, List<Term> leaves) {
    if (term instanceof Fixed || !seen.add(term)) {
      return;
    }
    if (term.parts().isEmpty()) {
      leaves.add(term);
    }
    for (Term part : term.parts()) {
      collectLeaves(part, seen, leaves);
    }
  }

  /** A number. */
  record Fixed(Real value) implements Term {
    @Override
    public Real valueIn(State state) {
      return value;
    }
  }

  /** One of the integers of the state. */
  record Variable(int index) implements Term {
    @Override
    public Real valueIn(State state) {
      return Real.of(state.get(index));
    }
  }

  /** Parts joined from left to right by operators. */
  record Chain(List<Term> parts, List<Operator> operators) implements Term {
    @Override
    public Real valueIn(State state) {
      Real result = parts.get(0).valueIn(state);
      for (int i = 0; i < operators.size(); i++) {
        Term right = parts.get(i + 1);
        result = Operators.apply(operators.get(i), result, () -> right.valueIn(state));
      }
      return result;
    }
  }

  /** A built-in function of its parts. */
  record Applied(BuiltIn function, List<Term> parts) implements Term {
    @Override
    public Real valueIn(State state) {
      return function.apply(parts.size(), i -> parts.get(i).valueIn(state));
    }
  }

  /** A long-run average, which no single state has. */
  sealed interface Average extends Term {
    @Override
    default Real valueIn(State state) {
      throw new IllegalStateException("validation keeps averages out of functions of the state");
    }
  }

  /** The time average of a function of the state. */
  record MeanOf(Term function) implements Average {}

  /** The firings of a timer per unit of time. */
  record Firings(int timer) implements Average {}
}
