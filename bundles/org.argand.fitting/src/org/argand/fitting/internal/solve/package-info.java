/** Bounded least squares and its uncertainties, for any model. */
@NullMarked
package org.argand.fitting.internal.solve;

import org.jspecify.annotations.NullMarked;
