package org.sojourn.analysis;

import org.sojourn.analysis.system.TimedSystem;

/** One query on one system, as handed to an engine. */
public record Task(TimedSystem system, Query query, Settings settings, Watch watch) {}
