/** Questions about a timed system, their answers, and the engines that find them. */
@NullMarked
package org.sojourn.analysis;

import org.jspecify.annotations.NullMarked;
