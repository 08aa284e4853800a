package org.sojourn.analysis;

import java.util.List;
import java.util.function.Supplier;

/** An engine's word on whether it can serve a task. */
public sealed interface Support {
  /** Everything that stands in the way; each reason names the elements at fault. */
  record Refusal(List<String> reasons) implements Support {
    /** Copies the list. */
    public Refusal {
      reasons = List.copyOf(reasons);
    }
  }

  /**
   * The engine applies.
   *
   * @param rank the offer with the lowest is tried first
   * @param merit why the engine suits the task, as a clause that can follow "because"
   * @param solver does the work, reusing what the engine learnt while it looked at the task; it
   *     throws {@link LimitException} if it falls short of the accuracy asked
   */
  record Offer(int rank, String merit, Supplier<Result> solver) implements Support {}
}
