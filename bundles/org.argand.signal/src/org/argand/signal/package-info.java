/** Signals. */
@NullMarked
package org.argand.signal;

import org.jspecify.annotations.NullMarked;
