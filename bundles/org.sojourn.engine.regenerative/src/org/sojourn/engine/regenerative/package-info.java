/** The engine that cuts the process at the moments when it forgets its past. */
@NullMarked
package org.sojourn.engine.regenerative;

import org.jspecify.annotations.NullMarked;
