package org.sojourn.engine.zones;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a firing does to the slots of a domain.
 *
 * @param due the old slot that holds the time until the firing
 * @param slots where each new slot comes from, the first being slot 1
 */
record Transfer(int due, List<Source> slots) {
  /** Where a slot comes from. */
  sealed interface Source {}

  /** It goes on from an old slot, less the time until the firing if it was running. */
  record Kept(int slot, boolean running) implements Source {}

  /** It takes any value in a span. */
  record Fresh(Span span) implements Source {}

  Transfer with(Source last) {
    return new Transfer(due, Stream.concat(slots.stream(), Stream.of(last)).toList());
  }

  boolean holdsBack() {
    return slots.stream().anyMatch(source -> source instanceof Kept kept && !kept.running());
  }
}
