/** Instruments. */
@NullMarked
package org.argand.instruments;

import org.jspecify.annotations.NullMarked;
