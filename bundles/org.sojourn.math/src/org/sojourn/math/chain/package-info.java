/** Sparse graphs and Markov chains, solved without subtraction. */
@NullMarked
package org.sojourn.math.chain;

import org.jspecify.annotations.NullMarked;
