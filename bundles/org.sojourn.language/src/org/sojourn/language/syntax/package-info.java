/** From text to a linked model. Nothing here needs an injector, which is slow to start. */
@NullMarked
package org.sojourn.language.syntax;

import org.jspecify.annotations.NullMarked;
