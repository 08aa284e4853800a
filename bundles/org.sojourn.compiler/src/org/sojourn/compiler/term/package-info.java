/** Expressions compiled for evaluation in a state, and over intervals. */
@NullMarked
package org.sojourn.compiler.term;

import org.jspecify.annotations.NullMarked;
