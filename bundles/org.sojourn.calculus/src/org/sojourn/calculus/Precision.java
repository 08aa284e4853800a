package org.sojourn.calculus;

/** The settings of one attempt at an answer: a working precision, and how much a walk may lose. */
public final class Precision {
  private final Calculus calculus;
  private final Steps steps;
  private final double budget;

  Precision(Calculus calculus, Steps steps, double budget) {
    this.calculus = calculus;
    this.steps = steps;
    this.budget = budget;
  }

  Calculus calculus() {
    return calculus;
  }

  Steps steps() {
    return steps;
  }

  /** Returns the probability that one walk may drop, and as much again that it may round away. */
  public double budget() {
    return budget;
  }
}
