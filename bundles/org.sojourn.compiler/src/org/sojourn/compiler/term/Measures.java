package org.sojourn.compiler.term;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.sojourn.analysis.Estimate;
import org.sojourn.analysis.Measure;
import org.sojourn.analysis.Reward;

/** Splits a term into the averages that an engine computes and the arithmetic over them. */
public final class Measures {
  private Measures() {}

  /** Returns the measure of a term. That of a function of the state is its mean. */
  public static Measure of(String name, Term term, Site site, Terms terms) {
    List<Term> leaves = Term.leavesOf(term);
    if (leaves.isEmpty() || !(leaves.get(0) instanceof Term.Average)) {
      return Measure.meanOf(new Reward(name, terms.formula(term, site)));
    }
    List<Measure.Average> averages = new ArrayList<>();
    IdentityHashMap<Term, Integer> positions = new IdentityHashMap<>();
    for (Term leaf : leaves) {
      positions.put(leaf, averages.size());
      averages.add(
          leaf instanceof Term.MeanOf mean
              ? new Measure.Mean(terms.formula(mean.function(), site))
              : new Measure.Throughput(((Term.Firings) leaf).timer()));
    }
    if (term instanceof Term.Average) {
      return new Measure(name, averages, estimates -> estimates.get(0));
    }
    return new Measure(name, averages, estimates -> enclose(term, positions, estimates));
  }

  private static Estimate enclose(
      Term term, IdentityHashMap<Term, Integer> positions, List<Estimate> estimates) {
    Ranges ranges =
        new Ranges(leaf -> Range.of(estimates.get(Objects.requireNonNull(positions.get(leaf)))));
    Range range = ranges.of(term);
    return (ranges.mayBeUndefined() ? Range.ALL : range).toEstimate();
  }
}
