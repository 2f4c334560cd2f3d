/** What the validation, correction and DRT workflows share. */
@NullMarked
package org.argand.analysis.internal.spectra;

import org.jspecify.annotations.NullMarked;
