/** What a user may ask, declared once for every front end, and how it is carried out. */
@NullMarked
package org.sojourn.request;

import org.jspecify.annotations.NullMarked;
