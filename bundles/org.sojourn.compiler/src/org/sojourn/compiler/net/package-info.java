/** The firing rule of a net, as a timed system. */
@NullMarked
package org.sojourn.compiler.net;

import org.jspecify.annotations.NullMarked;
