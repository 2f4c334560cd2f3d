/** The views of the selected spectra: linked plots, data and conditions. */
@NullMarked
package org.argand.workbench.internal.spectra;

import org.jspecify.annotations.NullMarked;
