/** The workflows and exporters of the circuit bundle. */
@NullMarked
package org.argand.circuit.internal;

import org.jspecify.annotations.NullMarked;
