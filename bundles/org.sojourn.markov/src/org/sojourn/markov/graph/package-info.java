/** The graph of the states that last, for systems with at most one general timer at a time. */
@NullMarked
package org.sojourn.markov.graph;

import org.jspecify.annotations.NullMarked;
