/** From the bytes of a file to a model that knows where its parts were written. */
@NullMarked
package org.sojourn.language.reading;

import org.jspecify.annotations.NullMarked;
