package org.sojourn.model.finding;

/** A finding at a line and column, which count from 1 and are 0 for the file as a whole. */
public record SourceFinding(Code code, int line, int column, String message) {}
