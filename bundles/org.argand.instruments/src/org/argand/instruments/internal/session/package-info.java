/** A connected instrument, kept within its limits and left in its safe state. */
@NullMarked
package org.argand.instruments.internal.session;

import org.jspecify.annotations.NullMarked;
