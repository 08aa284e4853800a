/** Analyses from Eclipse's context menus, and the view of their results. */
@NullMarked
package org.sojourn.ui;

import org.jspecify.annotations.NullMarked;
