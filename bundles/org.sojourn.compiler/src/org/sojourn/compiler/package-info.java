/** Loads models and turns them into systems and queries. Programs start at {@link Models}. */
@NullMarked
package org.sojourn.compiler;

import org.jspecify.annotations.NullMarked;
