/** Zones: sets of time points given by bounds on their differences, in whole ticks. */
@NullMarked
package org.sojourn.math.zone;

import org.jspecify.annotations.NullMarked;
