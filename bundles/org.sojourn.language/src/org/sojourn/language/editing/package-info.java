/** What only editors need: layout of the text, fragments and markers. */
@NullMarked
package org.sojourn.language.editing;

import org.jspecify.annotations.NullMarked;
