package org.sojourn.request;

/** The wording of progress, the same in every front end. */
public final class Stages {
  private Stages() {}

  /** Returns the stage, with the percentage done if that is known. */
  public static String describe(String stage, double fraction) {
    return Double.isNaN(fraction) ? stage : stage + ", " + (int) (100 * fraction) + "%";
  }
}
