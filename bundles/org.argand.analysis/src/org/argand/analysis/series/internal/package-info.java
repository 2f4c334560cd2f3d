/** The workflows on a series of spectra: trends, calibration, estimation and principal components. */
@NullMarked
package org.argand.analysis.series.internal;

import org.jspecify.annotations.NullMarked;
