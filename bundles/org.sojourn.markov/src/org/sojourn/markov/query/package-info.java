/** From a query to a result, for every method that works on the graph of lasting states. */
@NullMarked
package org.sojourn.markov.query;

import org.jspecify.annotations.NullMarked;
