/** The validation of a model, whatever form it was read from. */
@NullMarked
package org.sojourn.model.check;

import org.jspecify.annotations.NullMarked;
