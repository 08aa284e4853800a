/** The model language as Xtext services, for editors. */
@NullMarked
package org.sojourn.language;

import org.jspecify.annotations.NullMarked;
