package org.sojourn.calculus;

import java.util.List;

/** All that can happen at one instant, once some timers have run out. */
record Burst(List<Landing> landings, Tally tally) {}
