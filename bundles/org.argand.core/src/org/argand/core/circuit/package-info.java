/** What a circuit element implements, and the values that describe named and fitted circuits. */
@NullMarked
package org.argand.core.circuit;

import org.jspecify.annotations.NullMarked;
