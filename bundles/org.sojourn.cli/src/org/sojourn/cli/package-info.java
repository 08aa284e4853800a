/** The command line. */
@NullMarked
package org.sojourn.cli;

import org.jspecify.annotations.NullMarked;
