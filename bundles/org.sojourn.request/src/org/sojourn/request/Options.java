package org.sojourn.request;

import static org.sojourn.request.Option.Kind.OPERANDS;
import static org.sojourn.request.Option.Kind.REPEATED;
import static org.sojourn.request.Option.Kind.SINGLE;
import static org.sojourn.request.Option.Kind.SWITCH;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Settings;

/** Every option of every analysis. */
public final class Options {
  private static final String USUAL_ERRORS =
      Double.toString(Settings.DEFAULT.error()).replace(".0E", "e") + ", or 1e-3 for simulation";

  public static final Option<String> REWARD =
      new Option<>(
          REPEATED,
          "--reward",
          "Rewards",
          "EXPR",
          "A declared name, or an expression.",
          "all that the model declares, or else the mean of each place",
          Values::text);

  public static final Option<Map.Entry<String, String>> SET =
      new Option<>(
          REPEATED,
          "--set",
          "Constants",
          "NAME=VALUE",
          "Another value for a constant of the model.",
          "",
          Values::assignment);

  public static final Option<String> ENGINE =
      new Option<>(
          SINGLE,
          "--engine",
          "Engine",
          "NAME",
          "The method of solution.",
          Settings.DEFAULT.engine(),
          Values::text);

  public static final Option<Double> ERROR =
      new Option<>(
          SINGLE,
          "--error",
          "Accuracy",
          "E",
          "The largest error to accept: absolute for values up to 1, relative above.",
          USUAL_ERRORS,
          Values::fraction);

  public static final Option<Double> RELATIVE_ERROR =
      new Option<>(
          SINGLE,
          "--error",
          "Accuracy",
          "E",
          "The largest error to accept: relative to the probability, except in simulation.",
          USUAL_ERRORS,
          Values::fraction);

  public static final Option<Duration> TIMEOUT =
      new Option<>(
          SINGLE,
          "--timeout",
          "Timeout in seconds",
          "SECONDS",
          "The most seconds to spend on solving.",
          "none",
          Values::seconds);

  public static final Option<Integer> MAX_STATES =
      new Option<>(
          SINGLE,
          "--max-states",
          "Most states",
          "N",
          "The most discrete states to visit.",
          "the engine's own limit",
          Values::count);

  public static final Option<Integer> THREADS =
      new Option<>(
          SINGLE,
          "--threads",
          "Most threads",
          "N",
          "The most threads to keep busy.",
          "one for each core",
          Values::count);

  public static final Option<Long> SEED =
      new Option<>(
          SINGLE,
          "--seed",
          "Seed",
          "N",
          "The seed of an engine that draws random numbers.",
          Long.toString(Settings.DEFAULT.seed()),
          Values::whole);

  public static final Option<BigDecimal> UNTIL =
      new Option<>(
          SINGLE,
          "--until",
          "Until",
          "T",
          "The end of a range of times that starts at 0.",
          "",
          Values::positive);

  public static final Option<BigDecimal> STEP =
      new Option<>(
          SINGLE,
          "--step",
          "Step",
          "S",
          "The distance between the times of the range.",
          "a round one that makes 100 to 250 steps",
          Values::positive);

  public static final Option<List<BigDecimal>> AT =
      new Option<>(
          SINGLE,
          "--at",
          "Or at times",
          "T1,T2,...",
          "A list of times, in place of a range.",
          "",
          Values::times);

  public static final Option<String> STOP =
      new Option<>(
          SINGLE,
          "--stop",
          "Stop when",
          "EXPR",
          "A condition; the process stays for ever in the first state that meets it.",
          "",
          Values::text);

  public static final Option<Boolean> CUMULATIVE =
      new Option<>(
          SWITCH,
          "--cumulative",
          "Cumulative",
          "",
          "Integrates each reward from time 0.",
          "",
          Boolean::valueOf);

  public static final Option<Boolean> EMBEDDED =
      new Option<>(
          SWITCH,
          "--embedded",
          "Average over firings",
          "",
          "Averages over firings in place of time.",
          "",
          Boolean::valueOf);

  public static final Option<String> GOAL =
      new Option<>(
          SINGLE, "--goal", "Goal", "EXPR", "The condition to reach. Required.", "", Values::text);

  public static final Option<String> FIRINGS =
      new Option<>(
          OPERANDS,
          "TRANSITION",
          "Firings",
          "",
          "The transitions that fire first, in order.",
          "",
          Values::text);

  public static final Option<BigDecimal> WITHIN =
      new Option<>(
          SINGLE,
          "--within",
          "Within",
          "T",
          "Limits the probability, and nothing else, to the runs that are done by then.",
          "no deadline",
          Values::time);

  public static final Option<Boolean> STOCHASTIC =
      new Option<>(
          SWITCH,
          "--stochastic",
          "With densities and probabilities",
          "",
          "Gives each class its density, and each edge its probability.",
          "",
          Boolean::valueOf);

  public static final Option<String> FROM =
      new Option<>(
          SINGLE,
          "--from",
          "From transition",
          "TRANSITION",
          "Its firing starts the clock. Required.",
          "",
          Values::text);

  public static final Option<String> TO =
      new Option<>(
          SINGLE,
          "--to",
          "To transition",
          "TRANSITION",
          "Its next firing stops the clock. Required.",
          "",
          Values::text);

  private Options() {}
}
