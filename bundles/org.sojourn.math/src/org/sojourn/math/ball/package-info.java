/** Ball arithmetic: every number carries a bound on its own rounding error, at any precision. */
@NullMarked
package org.sojourn.math.ball;

import org.jspecify.annotations.NullMarked;
