/** The page for a series of spectra. */
@NullMarked
package org.argand.workbench.internal.series;

import org.jspecify.annotations.NullMarked;
