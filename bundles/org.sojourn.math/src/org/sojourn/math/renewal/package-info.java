/** Markov renewal equations: exact for mass points, and by a Galerkin method for densities. */
@NullMarked
package org.sojourn.math.renewal;

import org.jspecify.annotations.NullMarked;
