package org.sojourn.markov.graph;

import java.util.BitSet;

/**
 * A variable that seems to have no bound, and that the graph follows only up to a ceiling.
 *
 * @param room how far the ceiling lies above the variable's first value
 * @param easing whether the variable grows less readily further out
 * @param margin the states that feel the cut: those frozen beyond it, or else those near it
 */
public record Cut(int variable, long ceiling, long room, boolean easing, BitSet margin) {}
