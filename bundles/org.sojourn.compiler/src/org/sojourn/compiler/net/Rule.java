package org.sojourn.compiler.net;

import org.jspecify.annotations.Nullable;
import org.sojourn.compiler.term.Formula;

/**
 * A compiled transition.
 *
 * @param restarts the transitions that lose their timers: this one and those that it resets
 * @param rate null unless the delay is exponential
 */
record Rule(
    Enabling enabling,
    Arcs outputs,
    PlaceFormula[] updates,
    int[] restarts,
    @Nullable Formula rate,
    Formula weight,
    int precedence) {}
