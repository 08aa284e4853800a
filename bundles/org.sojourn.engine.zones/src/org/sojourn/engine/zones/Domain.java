package org.sojourn.engine.zones;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A convex, non-empty set of remaining times. Slot 0 is always zero, and the active timers follow.
 * While a time is being measured, the last slot is a watch: it runs down from zero and is never
 * due.
 */
interface Domain {
  /** One end of the range of a slot, which the slot may only come close to. */
  record End(BigFraction ticks, boolean attained) {}

  /** Returns the number of the last slot. */
  int last();

  /** Returns the part in which the orders hold, or null if there is none. */
  @Nullable Domain where(List<Order> orders);

  /** Returns a domain that holds all that the transfer makes of this one. */
  Domain after(Transfer transfer);

  /** Tells whether {@link #after} holds nothing else. */
  boolean isExactAfter(Transfer transfer);

  /** Tells whether this holds all of another domain of the same kind and slots. */
  boolean covers(Domain other);

  /** Returns this domain with one more tick on the watch. */
  Domain oneTickLater();

  /** Tells whether the watch may have run for any length of time. */
  boolean isWatchEndless();

  /** Returns the one end of a watch that is the only slot, as a time gone by. */
  End watch();
}
