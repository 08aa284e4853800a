/** Sojourn and Sirio on the same works, each in a JVM of its own. */
@NullMarked
package org.sojourn.benchmarks;

import org.jspecify.annotations.NullMarked;
