/** The engine that follows stochastic state classes forward from the start. */
@NullMarked
package org.sojourn.engine.forward;

import org.jspecify.annotations.NullMarked;
