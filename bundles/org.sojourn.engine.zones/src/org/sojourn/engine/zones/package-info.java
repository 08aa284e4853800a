/** What may happen and when, from the bounds of the delays alone. */
@NullMarked
package org.sojourn.engine.zones;

import org.jspecify.annotations.NullMarked;
