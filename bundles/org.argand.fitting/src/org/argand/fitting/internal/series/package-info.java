/** One circuit fitted to a series of spectra, with shared parameters and with the same meaning throughout. */
@NullMarked
package org.argand.fitting.internal.series;

import org.jspecify.annotations.NullMarked;
