/** From the delays that a model writes to checked distributions of mass 1. */
@NullMarked
package org.sojourn.model.delay;

import org.jspecify.annotations.NullMarked;
