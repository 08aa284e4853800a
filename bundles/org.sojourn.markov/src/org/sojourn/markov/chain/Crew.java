package org.sojourn.markov.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.LimitException;
import org.sojourn.analysis.Watch;

/** The threads of one solve. Only the one that created the crew talks to the {@link Watch}. */
public final class Crew {
  private static final long NANOS_BETWEEN_POLLS = 20_000_000;

  private final Watch watch;
  private final int size;
  private final Thread leader = Thread.currentThread();
  private volatile boolean halted;
  private String stage = "solving";

  /** Will keep at most {@code size} threads busy, the calling one among them. */
  public Crew(Watch watch, int size) {
    this.watch = watch;
    this.size = size;
  }

  /** Returns the most threads that work at once. */
  public int size() {
    return size;
  }

  /** Names what is being done, for the display of progress. */
  public void announce(String doing) {
    stage = doing;
  }

  /** Tells any thread whether to go on; on the leading one it throws if the user has cancelled. */
  public boolean proceed() {
    if (Thread.currentThread().equals(leader) && !watch.proceed(stage, Double.NaN)) {
      halted = true;
    }
    return !halted;
  }

  /** Like {@link #proceed}, for work that has no partial result. */
  public void check() {
    if (!proceed()) {
      throw new LimitException(watch.timeoutMessage());
    }
  }

  /** Runs the jobs numbered from 0, and throws the first failure once all threads have ended. */
  public void run(int jobs, boolean worthThreads, IntConsumer job) {
    if (!worthThreads || jobs == 1 || size == 1) {
      for (int index = 0; index < jobs; index++) {
        job.accept(index);
      }
    } else {
      new Shift(jobs, job).run();
    }
  }

  /** One batch of jobs, each taken by whichever thread is free. */
  private final class Shift {
    private final int jobs;
    private final IntConsumer job;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Shift(int jobs, IntConsumer job) {
      this.jobs = jobs;
      this.job = job;
    }

    void run() {
      List<Thread> others = new ArrayList<>();
      while (others.size() + 1 < Math.min(jobs, size)) {
        others.add(new Thread(this::assist, "sojourn-chain"));
      }
      working.set(others.size());
      others.forEach(Thread::start);
      guarded(this::work);
      while (working.get() > 0) {
        LockSupport.parkNanos(NANOS_BETWEEN_POLLS);
        guarded(Crew.this::proceed);
      }
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }

    private void assist() {
      guarded(this::work);
      working.decrementAndGet();
      LockSupport.unpark(leader);
    }

    private void work() {
      for (int index = next.getAndIncrement();
          index < jobs && failure.get() == null;
          index = next.getAndIncrement()) {
        job.accept(index);
      }
    }

    private void guarded(Runnable action) {
      try {
        action.run();
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
        halted = true;
      }
    }
  }
}
