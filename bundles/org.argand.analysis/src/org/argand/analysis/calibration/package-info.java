/** Estimating a condition from a spectrum: regression, cross-validation, intervals, a domain check, and the calibration file. */
@NullMarked
package org.argand.analysis.calibration;

import org.jspecify.annotations.NullMarked;
