/** The engine for systems whose delays are all exponential or immediate. */
@NullMarked
package org.sojourn.engine.markov;

import org.jspecify.annotations.NullMarked;
