package org.sojourn.model.finding;

/** How large a model may be, so that no input exhausts the stack, the heap or anyone's patience. */
public final class Limits {
  /** Bytes in a file. */
  public static final int FILE_BYTES = 16 << 20;

  /** Words, numbers and signs in a text. */
  public static final int TOKENS = 500_000;

  /** Levels in an expression as it is written. */
  public static final int NESTING = 200;

  /** Levels in an expression once the rewards and measures that it names are put in. */
  public static final int EXPANDED_NESTING = 1000;

  /** Parts of an expression once the rewards and measures that it names are put in. */
  public static final int EXPANDED_SIZE = 1_000_000;

  /** Characters in a number, and the power of ten that a number or a constant may reach. */
  public static final int DIGITS = 1000;

  /** Phases of an Erlang delay. */
  public static final int PHASES = 1000;

  /** The power of x in a density. */
  public static final int DEGREE = 200;

  /** Terms in a piece of a density, multiplied out. */
  public static final int TERMS = 250;

  private Limits() {}
}
