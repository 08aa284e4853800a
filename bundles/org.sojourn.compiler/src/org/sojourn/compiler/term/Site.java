package org.sojourn.compiler.term;

import org.sojourn.analysis.system.Location;

/**
 * Where an expression stands, for the message if it fails.
 *
 * @param subject words such as "the weight of 'serve'"
 */
public record Site(Location location, String subject) {}
