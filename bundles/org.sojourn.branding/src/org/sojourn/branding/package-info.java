/** What makes an Eclipse platform the Sojourn product: its name, defaults and examples. */
@NullMarked
package org.sojourn.branding;

import org.jspecify.annotations.NullMarked;
