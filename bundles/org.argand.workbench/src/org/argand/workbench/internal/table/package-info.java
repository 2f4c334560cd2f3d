/** The table of spectra, and the history of their results. */
@NullMarked
package org.argand.workbench.internal.table;

import org.jspecify.annotations.NullMarked;
