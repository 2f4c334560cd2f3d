package org.argand.instruments.internal.procedure;

/**
 * What a trial must meet, as fractions of |Z|.
 *
 * @param noise the most noise
 * @param tolerance how far two spectra may differ and still agree
 */
record Criteria(double noise, double tolerance) {}
