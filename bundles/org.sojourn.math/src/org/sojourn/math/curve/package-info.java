/** Piecewise polynomial functions of time in plain doubles, each with a bound on its error. */
@NullMarked
package org.sojourn.math.curve;

import org.jspecify.annotations.NullMarked;
