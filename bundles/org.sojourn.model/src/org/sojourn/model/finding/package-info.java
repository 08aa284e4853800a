/** What can be wrong with a model, and where. */
@NullMarked
package org.sojourn.model.finding;

import org.jspecify.annotations.NullMarked;
