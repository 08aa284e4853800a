/** Results as tables, CSV, JSON, DOT and plots, free of any UI toolkit. */
@NullMarked
package org.sojourn.report;

import org.jspecify.annotations.NullMarked;
