/** The calculus of stochastic state classes, which the exact engines share. */
@NullMarked
package org.sojourn.calculus;

import org.jspecify.annotations.NullMarked;
