package org.sojourn.calculus;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.math.density.Density;
import org.sojourn.math.density.Ledger;
import org.sojourn.math.density.PrecisionLostException;
import org.sojourn.math.zone.Zone;

/**
 * Carries densities through the configurations until nothing that matters is left. The step is
 * linear, so all that waits in one configuration moves on together.
 *
 * <p>Guarantee: the probability that was dropped or misplaced by each time is at most {@link
 * #lostBy}, apart from the relative error {@link #rounding}.
 */
final class Walk {
  /** Is shown everything that happens. */
  interface Visitor {
    /** Time passes in a site; point 0 of the density is any moment of the stay. */
    void waits(Site site, List<Clock> clocks, Density waiting);

    /** General timers run out. */
    default void fires(Firing firing, Density density) {}

    /** Returns true to take a density that arrives in a configuration out of the walk. */
    boolean takes(Configuration target, Density density);
  }

  private static final class Batch {
    private final long earliest;
    private final Configuration configuration;
    private final long number;
    private final Density density;
    private int depth;

    Batch(long earliest, Configuration configuration, long number, Density density) {
      this.earliest = earliest;
      this.configuration = configuration;
      this.number = number;
      this.density = density;
    }
  }

  /** Configurations with few timers come last, because many runs meet in them. */
  private static final Comparator<Batch> ORDER =
      Comparator.<Batch>comparingLong(batch -> batch.earliest)
          .thenComparingInt(batch -> -batch.configuration.clocks().size())
          .thenComparingLong(batch -> batch.number);

  private final Calculus calculus;
  private final Steps steps;
  private final double budget;
  private final Ledger ledger;
  private final Visitor visitor;
  private final Map<Key, Batch> waiting = new HashMap<>();
  private final PriorityQueue<Batch> queue = new PriorityQueue<>(ORDER);
  private final Set<Configuration> seen = new HashSet<>();
  private final TreeMap<Long, Double> losses = new TreeMap<>();
  private @Nullable Batch current;
  private long batches;
  private int deepest;

  Walk(Precision precision, Visitor visitor) {
    this.calculus = precision.calculus();
    this.steps = precision.steps();
    this.budget = precision.budget();
    this.ledger = new Ledger(budget);
    this.visitor = visitor;
  }

  void start(Configuration regeneration, double probability) {
    add(regeneration, steps.start(regeneration, probability), 0);
  }

  /**
   * Goes on to the end.
   *
   * @param progress is told the earliest tick that is still being worked on
   * @throws PrecisionLostException if rounding costs more than the budget
   */
  void run(LongConsumer progress) {
    while (!queue.isEmpty()) {
      Batch batch = queue.remove();
      current = batch;
      waiting.remove(new Key(batch.earliest, batch.configuration));
      progress.accept(batch.earliest);

      Density density = batch.density.settled(ledger, importance(batch));
      if (!(ledger.rounding() <= budget)) {
        throw new PrecisionLostException();
      }
      losses.put(batch.earliest, ledger.total());
      calculus.spend(density);
      if (!density.isZero()) {
        seen.add(batch.configuration);
        deepest = Math.max(deepest, batch.depth);
        advance(batch.configuration, density, batch.depth + 1);
      }
    }
    current = null;
  }

  /** Counts all that a walk which has been broken off did not get to as lost. */
  void abandon() {
    if (current != null) {
      queue.add(current);
    }
    while (!queue.isEmpty()) {
      Batch batch = queue.remove();
      ledger.truncate(batch.density.massBound() * importance(batch));
      losses.put(batch.earliest, ledger.total());
    }
  }

  /** Without a horizon an old timer may still run for long, so its age earns no discount. */
  private double importance(Batch batch) {
    List<Clock> clocks = batch.configuration.clocks();
    return Configuration.originOf(clocks) == null ? 1 : steps.importance(clocks, batch.density);
  }

  private void advance(Configuration from, Density density, int depth) {
    boolean repeatedly = depth > seen.size();
    Site site = from.site();
    for (Race race : calculus.graph().races(from)) {
      Passage passage = race.passage();
      Density passing = steps.waiting(site, density, passage, repeatedly);
      if (passing.isZero()) {
        continue;
      }
      if (passage.free()) {
        visitor.waits(site, passage.after().clocks(), passing);
      }
      for (Firing firing : race.firings()) {
        Density fired = steps.firing(site, passing, firing);
        if (!fired.isZero()) {
          scatter(firing, fired, depth, repeatedly);
        }
      }
    }
  }

  private void scatter(Firing firing, Density fired, int depth, boolean repeatedly) {
    if (!firing.isExponential()) {
      visitor.fires(firing, fired);
    }
    for (Branch branch : firing.branches()) {
      Density arriving = steps.arrival(fired, branch, repeatedly);
      if (!arriving.isZero() && !visitor.takes(branch.target(), arriving)) {
        add(branch.target(), arriving, depth);
      }
    }
  }

  private void add(Configuration target, Density density, int depth) {
    Clock origin = Configuration.originOf(target.clocks());
    for (Zone zone : density.zones()) {
      long earliest = origin == null ? 0 : zone.lower(0, origin.point()) - origin.offset();
      Batch batch =
          waiting.computeIfAbsent(new Key(earliest, target), key -> open(earliest, target));
      batch.depth = Math.max(batch.depth, depth);
      batch.density.addPiece(density, zone);
    }
  }

  private Batch open(long earliest, Configuration target) {
    Batch batch =
        new Batch(earliest, target, batches++, new Density(steps.space(), target.points()));
    queue.add(batch);
    return batch;
  }

  /** Returns a bound on the probability that is missing or misplaced at a tick after the origin. */
  double lostBy(long tick) {
    Map.Entry<Long, Double> entry = losses.floorEntry(tick);
    return entry == null ? 0 : entry.getValue();
  }

  /**
   * Returns the relative error that branching probabilities and rates, being doubles, can leave.
   */
  double rounding() {
    return (deepest + 2) * calculus.states().rounding();
  }
}
