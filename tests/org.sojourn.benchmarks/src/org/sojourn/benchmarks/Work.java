package org.sojourn.benchmarks;

import java.util.function.Supplier;

/** One question, as each tool puts it. Both list their values in the order of the reference. */
record Work(
    String name,
    String description,
    Supplier<Run> sojourn,
    Supplier<Run> sirio,
    Supplier<Reference> reference) {}
