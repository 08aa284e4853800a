package org.sojourn.analysis;

/** The usual ranks of {@link Support.Offer}, from the cheapest method to the last resort. */
public final class Rank {
  /** An exact method for systems without memory. */
  public static final int MEMORYLESS = 10;

  /** An exact method for one general timer at a time. */
  public static final int ONE_TIMER = 20;

  /** An exact method that can use the structure of this system. */
  public static final int SUITED = 30;

  /** An exact method that asks for no structure. */
  public static final int GENERAL = 40;

  /** An exact method that applies, but is unlikely to be the cheapest. */
  public static final int UNSUITED = 50;

  /** A method that samples runs. */
  public static final int SAMPLING = 90;

  private Rank() {}
}
