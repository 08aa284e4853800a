/** Tests that drive the running product through its menus and read its widgets. */
@NullMarked
package org.sojourn.ui.tests;

import org.jspecify.annotations.NullMarked;
