/** Large sparse Markov chains, and proven enclosures of their long-run averages. */
@NullMarked
package org.sojourn.markov.chain;

import org.jspecify.annotations.NullMarked;
