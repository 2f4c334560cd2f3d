/** The standard circuit elements. */
@NullMarked
package org.argand.circuit.internal.elements;

import org.jspecify.annotations.NullMarked;
