/** The arithmetic of the model language, free of binary rounding. */
@NullMarked
package org.sojourn.model.number;

import org.jspecify.annotations.NullMarked;
