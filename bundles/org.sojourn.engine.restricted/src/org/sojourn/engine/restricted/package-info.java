/** The engine for systems in which at most one general timer runs at a time. */
@NullMarked
package org.sojourn.engine.restricted;

import org.jspecify.annotations.NullMarked;
