package org.sojourn.compiler;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Query;
import org.sojourn.analysis.system.StateFunction;
import org.sojourn.analysis.system.TimedSystem;

/**
 * A valid model, ready for analysis and safe to share between threads.
 *
 * <p>A reward is asked for by its name or as an expression, and the result calls it by that text.
 * The methods that take such texts throw {@link InvalidRequestException} for one that is at fault.
 */
public final class Model {
  private final String name;
  private final TimedSystem system;
  private final List<Problem> warnings;
  private final Map<String, Long> statistics;
  private final Queries queries;

  Model(
      String name,
      TimedSystem system,
      List<Problem> warnings,
      Map<String, Long> statistics,
      Queries queries) {
    this.name = name;
    this.system = system;
    this.warnings = warnings;
    this.statistics = Collections.unmodifiableMap(statistics);
    this.queries = queries;
  }

  /** Returns the name that the model gives itself. */
  public String name() {
    return name;
  }

  /** Returns what engines solve. */
  public TimedSystem system() {
    return system;
  }

  /** Returns the warnings, in the order of the file. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Returns how many {@code places} and {@code transitions} there are. */
  public Map<String, Long> statistics() {
    return statistics;
  }

  /**
   * Asks for long-run averages. With no rewards given, these are the rewards and measures that the
   * model declares, or else its places.
   */
  public synchronized Query.Steady steady(List<String> rewards) {
    return new Query.Steady(queries.measures(rewards));
  }

  /**
   * Asks for expected rewards over time. With no rewards given, these are the rewards that the
   * model declares, or else its places.
   *
   * @param stop an expression that makes a state absorbing
   */
  public synchronized Query.Transient transientAt(
      List<String> rewards, List<BigDecimal> times, @Nullable String stop, boolean cumulative) {
    StateFunction absorbing = stop == null ? null : condition(stop, "the stop condition");
    return new Query.Transient(queries.rewards(rewards), times, absorbing, cumulative);
  }

  /**
   * Returns the function that is 1 where an expression holds and 0 elsewhere.
   *
   * @param role what a message calls the expression, such as "the goal"
   */
  public synchronized StateFunction condition(String expression, String role) {
    return queries.condition(expression, role);
  }

  /** Returns the index of a transition among the timers of the system. */
  public int timer(String transition) {
    return queries.timer(transition);
  }
}
