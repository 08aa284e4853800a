/** Finding the elements of a model by name. */
@NullMarked
package org.sojourn.model.names;

import org.jspecify.annotations.NullMarked;
