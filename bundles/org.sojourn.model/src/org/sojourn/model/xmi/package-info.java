/** Models as XMI. */
@NullMarked
package org.sojourn.model.xmi;

import org.jspecify.annotations.NullMarked;
