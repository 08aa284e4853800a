package org.sojourn.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import com.sun.management.GcInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/**
 * Follows the heap through its collections. It only grows between them, so they show its peak, and
 * what was allocated even by threads that have since ended.
 */
final class HeapWatch {
  /** Bytes since the lap before; the peak includes garbage that was not yet collected. */
  record Lap(long peak, long allocated) {}

  private final List<String> pools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .map(MemoryPoolMXBean::getName)
          .toList();
  private final Semaphore forced = new Semaphore(0);
  private long peak;
  private long allocated;
  private long left;

  HeapWatch() {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      ((NotificationEmitter) collector)
          .addNotificationListener((news, unused) -> note(news), null, null);
    }
  }

  /** Ends a lap with a collection, and starts the next. */
  Lap lap() {
    System.gc();
    forced.acquireUninterruptibly();
    synchronized (this) {
      Lap lap = new Lap(peak, allocated);
      peak = 0;
      allocated = 0;
      return lap;
    }
  }

  private synchronized void note(Notification news) {
    var collection = GarbageCollectionNotificationInfo.from((CompositeData) news.getUserData());
    GcInfo info = collection.getGcInfo();
    long before = used(info.getMemoryUsageBeforeGc());
    peak = Math.max(peak, before);
    allocated += Math.max(0, before - left);
    left = used(info.getMemoryUsageAfterGc());
    if (collection.getGcCause().equals("System.gc()")) {
      forced.release();
    }
  }

  private long used(Map<String, MemoryUsage> usage) {
    return usage.entrySet().stream()
        .filter(pool -> pools.contains(pool.getKey()))
        .mapToLong(pool -> pool.getValue().getUsed())
        .sum();
  }
}
