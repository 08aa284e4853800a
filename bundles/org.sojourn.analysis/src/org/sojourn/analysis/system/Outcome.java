package org.sojourn.analysis.system;

import java.util.BitSet;

/**
 * One way for a step to end. Nobody modifies the sets.
 *
 * @param probability positive
 * @param fired the timers that the step uses up: one in a net, perhaps several in a GSMP
 * @param kept the timers that keep their remaining time; all others active in {@code next} draw a
 *     fresh delay. A due timer that is kept stays due.
 */
public record Outcome(double probability, State next, BitSet fired, BitSet kept) {}
