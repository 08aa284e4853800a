package org.sojourn.math.zone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ZoneTest {
  @Test
  void boundsAddUpAlongAChain() {
    Zone zone = Zone.interval(2, 5).withPointAfter(0).between(2, 0, 0, 1, 3);
    assertNotNull(zone);
    assertEquals(3, zone.lower(2, 1));
    assertEquals(8, zone.upper(2, 1));
  }

  @Test
  void aBoundaryAloneIsEmpty() {
    assertNull(Zone.interval(2, 5).below(0, 1, 2));
    assertEquals(Zone.interval(2, 3), Zone.interval(2, 5).below(0, 1, 3));
  }

  @Test
  void aProjectionShiftsItsPoints() {
    Projection swapped = new Projection(new int[] {1, 0}, new long[] {10, 0});
    assertEquals(Zone.interval(5, 8), Zone.interval(2, 5).project(swapped));
  }

  @Test
  void aWidenedZoneHoldsBoth() {
    Zone wide = Zone.interval(2, 5).widenedTo(Zone.interval(3, 9));
    assertTrue(wide.includes(Zone.interval(2, 9)));
    assertFalse(wide.includes(Zone.interval(1, 9)));
  }

  @Test
  void sumsThatMayOverflowAreRefused() {
    assertThrows(TickOverflowException.class, () -> Zone.sum(1L << 59, 1L << 59));
  }
}
