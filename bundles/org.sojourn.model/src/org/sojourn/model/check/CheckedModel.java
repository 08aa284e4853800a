package org.sojourn.model.check;

import java.util.List;
import java.util.Map;
import org.sojourn.model.core.Activity;
import org.sojourn.model.core.Definition;
import org.sojourn.model.delay.Law;
import org.sojourn.model.finding.Finding;
import org.sojourn.model.number.Constants;

/**
 * What validation found, and what it had to compute on the way. The values are complete only if no
 * finding is an error.
 *
 * @param definitions the constants, rewards and measures, each after all that it names
 */
public record CheckedModel(
    List<Finding> findings,
    List<Definition> definitions,
    Constants constants,
    Map<Activity, Law> laws) {}
