/** Instrument drivers. */
@NullMarked
package org.argand.drivers;

import org.jspecify.annotations.NullMarked;
