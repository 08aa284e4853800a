package org.sojourn.compiler.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Separation;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.model.core.Operator;
import org.sojourn.model.number.Real;

/**
 * Takes sums, products, conjunctions and disjunctions apart where their operands are independent.
 */
final class Separator {
  private static final Term ZERO = new Term.Fixed(Real.ZERO);
  private static final Term ONE = new Term.Fixed(Real.ONE);

  /** Rewards that name one another can spell out to a tree far larger than their text. */
  private static final int MOST_SPLITS = 2000;

  /** Operands that depend on one another, by their positions, and the timers behind them. */
  private record Cluster(BitSet positions, BitSet timers) {}

  private final Separation.Independence independence;
  private final Function<Term, StateFunction> compiler;
  private int splits;

  Separator(Separation.Independence independence, Function<Term, StateFunction> compiler) {
    this.independence = independence;
    this.compiler = compiler;
  }

  Separation of(Term term) {
    boolean tried = splits++ < MOST_SPLITS && !timersOf(term).isEmpty();
    Separation apart = tried && term instanceof Term.Chain chain ? split(chain) : null;
    return apart != null ? apart : new Separation.Whole(compiler.apply(term));
  }

  private @Nullable Separation split(Term.Chain chain) {
    if (isNegation(chain)) {
      Separation inner = split((Term.Chain) chain.parts().get(0));
      return inner == null ? null : complement(inner);
    }
    if (has(chain, Operator.PLUS, Operator.MINUS)) {
      return sum(chain);
    }
    List<Cluster> clusters = clusters(chain);
    if (clusters.size() < 2
        || !independence.factorises(clusters.stream().map(Cluster::timers).toList())) {
      return null;
    }
    if (has(chain, Operator.TIMES, Operator.DIVIDE)) {
      return new Separation.Product(each(clusters, cluster -> factor(chain, cluster)));
    }
    if (clusters.stream().anyMatch(cluster -> cluster.timers.isEmpty())) {
      // An operand that never changes may be all that keeps another from being evaluated.
      return null;
    }
    if (has(chain, Operator.AND)) {
      return new Separation.Product(each(clusters, cluster -> truth(chain, cluster, ONE)));
    }
    if (has(chain, Operator.OR)) {
      return complement(
          new Separation.Product(
              each(clusters, cluster -> complement(truth(chain, cluster, ZERO)))));
    }
    return null;
  }

  private static List<Separation> each(List<Cluster> clusters, Function<Cluster, Separation> part) {
    return clusters.stream().map(part).toList();
  }

  /** Means add up whether or not the operands are independent. */
  private @Nullable Separation sum(Term.Chain chain) {
    List<Separation> terms = new ArrayList<>();
    boolean gains = chain.parts().stream().map(this::timersOf).distinct().count() > 1;
    for (int position = 0; position < chain.parts().size(); position++) {
      Separation term = of(chain.parts().get(position));
      gains |= !(term instanceof Separation.Whole);
      boolean negative = position > 0 && chain.operators().get(position - 1) == Operator.MINUS;
      terms.add(negative ? new Separation.Difference(of(ZERO), term) : term);
    }
    return gains ? new Separation.Sum(terms) : null;
  }

  /** A lone operand may fall apart further. Several that depend on one another do not. */
  private Separation factor(Term.Chain chain, Cluster cluster) {
    Term term = only(chain, cluster, ONE, Operator.TIMES);
    int first = cluster.positions.nextSetBit(0);
    boolean lone =
        cluster.positions.cardinality() == 1
            && (first == 0 || chain.operators().get(first - 1) == Operator.TIMES);
    return lone ? of(term) : new Separation.Whole(compiler.apply(term));
  }

  /** Returns the function that is 1 where the operands of a cluster, taken together, hold. */
  private Separation truth(Term.Chain chain, Cluster cluster, Term neutral) {
    Term joined = only(chain, cluster, neutral, chain.operators().get(0));
    boolean logical = joined instanceof Term.Chain inner && (isLogical(inner) || isNegation(inner));
    return logical
        ? of(joined)
        : new Separation.Whole(
            compiler.apply(new Term.Chain(List.of(joined, ZERO), List.of(Operator.NOT_EQUAL))));
  }

  private Separation complement(Separation probability) {
    return new Separation.Difference(of(ONE), probability);
  }

  /**
   * Returns the chain without the other clusters; {@code plain} is what joins its first operand.
   */
  private static Term only(Term.Chain chain, Cluster cluster, Term neutral, Operator plain) {
    List<Term> parts = new ArrayList<>();
    List<Operator> operators = new ArrayList<>();
    for (int position : cluster.positions.stream().toArray()) {
      parts.add(chain.parts().get(position));
      operators.add(position == 0 ? plain : chain.operators().get(position - 1));
    }
    if (operators.get(0) == plain) {
      operators.remove(0);
    } else {
      parts.add(0, neutral);
    }
    return operators.isEmpty() ? parts.get(0) : new Term.Chain(parts, operators);
  }

  private static boolean has(Term.Chain chain, Operator... operators) {
    return List.of(operators).containsAll(chain.operators());
  }

  private static boolean isLogical(Term.Chain chain) {
    return has(chain, Operator.AND) || has(chain, Operator.OR);
  }

  private static boolean isNegation(Term.Chain chain) {
    return chain.operators().equals(List.of(Operator.EQUAL))
        && chain.parts().get(1) instanceof Term.Fixed fixed
        && fixed.value().isZero()
        && chain.parts().get(0) instanceof Term.Chain inner
        && isLogical(inner);
  }

  private List<Cluster> clusters(Term.Chain chain) {
    List<Cluster> clusters = new ArrayList<>();
    for (int position = 0; position < chain.parts().size(); position++) {
      Cluster joined = new Cluster(new BitSet(), timersOf(chain.parts().get(position)));
      joined.positions.set(position);
      for (Iterator<Cluster> others = clusters.iterator(); others.hasNext(); ) {
        Cluster other = others.next();
        if (other.timers.intersects(joined.timers) || other.timers.equals(joined.timers)) {
          joined.positions.or(other.positions);
          joined.timers.or(other.timers);
          others.remove();
        }
      }
      clusters.add(joined);
    }
    return clusters;
  }

  private BitSet timersOf(Term term) {
    BitSet variables = new BitSet();
    Term.leavesOf(term).forEach(leaf -> variables.set(((Term.Variable) leaf).index()));
    return independence.influencing(variables);
  }
}
