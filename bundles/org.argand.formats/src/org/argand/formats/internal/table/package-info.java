/** From rows of cells to spectra and time records: the one table reader under every format. */
@NullMarked
package org.argand.formats.internal.table;

import org.jspecify.annotations.NullMarked;
