package org.sojourn.language.reading;

/** A line and a column, which count from 1. */
public record Spot(int line, int column) {}
