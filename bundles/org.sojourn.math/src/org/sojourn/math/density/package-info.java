/** Piecewise expolynomial functions of several time points, with their products and integrals. */
@NullMarked
package org.sojourn.math.density;

import org.jspecify.annotations.NullMarked;
