package org.sojourn.calculus;

import java.util.List;

/** A passage of time, and the firings that can end it. */
record Race(Passage passage, List<Firing> firings) {}
