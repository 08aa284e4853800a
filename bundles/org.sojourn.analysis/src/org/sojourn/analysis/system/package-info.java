/** What an engine sees of a model, whatever its kind. */
@NullMarked
package org.sojourn.analysis.system;

import org.jspecify.annotations.NullMarked;
