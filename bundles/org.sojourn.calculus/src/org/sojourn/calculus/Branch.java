package org.sojourn.calculus;

import java.util.List;
import org.sojourn.math.zone.Projection;

/**
 * One way to go on after an instant.
 *
 * @param lapsed the clocks that follow a density and end here without having run out
 * @param projection leads from the time points at the instant to those of the target
 * @param quiet true if the instant left all general timers as they were
 * @param resetting true if it left none running
 */
record Branch(
    double probability,
    List<Clock> lapsed,
    Projection projection,
    Configuration target,
    boolean quiet,
    boolean resetting,
    List<Integer> run) {}
