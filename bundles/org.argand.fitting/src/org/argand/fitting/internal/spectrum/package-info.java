/** Circuits against spectra: residuals, start values and the search for the lowest minimum. */
@NullMarked
package org.argand.fitting.internal.spectrum;

import org.jspecify.annotations.NullMarked;
