/** Circuits: their text, structure and evaluation. */
@NullMarked
package org.argand.circuit;

import org.jspecify.annotations.NullMarked;
