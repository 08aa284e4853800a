package org.sojourn.analysis;

import org.sojourn.analysis.system.StateFunction;

/** A function of the state, under the name that the result gives it. */
public record Reward(String name, StateFunction function) {}
