package org.sojourn.benchmarks;

/**
 * One solve, from a model that was built afresh and outside the time.
 *
 * @param errors what the tool states for each value; empty if it states none
 */
record Run(double seconds, double[] values, double[] errors) {}
