/** Principal components of spectra, and the classification of new spectra by them. */
@NullMarked
package org.argand.analysis.pca;

import org.jspecify.annotations.NullMarked;
