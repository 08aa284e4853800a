package org.sojourn.analysis.system;

/**
 * A transition of a net, or an event of a GSMP.
 *
 * @param suspendable false if the timer surely progresses whenever it is active
 */
public record Timer(String name, Location location, Delay delay, boolean suspendable) {}
