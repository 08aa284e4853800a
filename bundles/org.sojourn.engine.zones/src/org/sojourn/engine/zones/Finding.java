package org.sojourn.engine.zones;

import org.jspecify.annotations.Nullable;

/**
 * A time between two firings, and the class at the end of the path that shows it.
 *
 * @param time null if it is infinite
 * @param cause why it is infinite, else empty
 */
record Finding(StateClass end, Domain.@Nullable End time, String cause) {}
