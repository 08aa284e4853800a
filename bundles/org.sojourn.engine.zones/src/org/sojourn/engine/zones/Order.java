package org.sojourn.engine.zones;

/** Says that one slot of a {@link Domain} is not above another, or if strict is below it. */
record Order(int earlier, int later, boolean strict) {}
