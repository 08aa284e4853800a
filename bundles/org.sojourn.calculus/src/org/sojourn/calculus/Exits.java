package org.sojourn.calculus;

import java.math.BigDecimal;
import java.util.List;

/**
 * What the exponential timers of a site do, taken together.
 *
 * @param rate the rate of the firings that change anything
 * @param perTime all firings that they set off in a unit of time
 */
record Exits(BigDecimal rate, List<Landing> landings, Tally perTime) {}
