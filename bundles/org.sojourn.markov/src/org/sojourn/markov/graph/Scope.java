package org.sojourn.markov.graph;

import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.StateFunction;

/**
 * What a query needs of the graph.
 *
 * @param stop makes a state absorbing, even one that takes no time
 * @param finiteHorizon whether a run that passes a cut is frozen there, which suits a finite time;
 *     otherwise it loses the excess and goes on
 */
public record Scope(Bookkeeping bookkeeping, @Nullable StateFunction stop, boolean finiteHorizon) {}
