/** Estimates with confidence intervals, from sampled runs. */
@NullMarked
package org.sojourn.engine.simulation;

import org.jspecify.annotations.NullMarked;
