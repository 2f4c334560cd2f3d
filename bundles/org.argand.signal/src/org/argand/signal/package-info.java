/** Excitations, spectra from time records, and fits to time records. */
@NullMarked
package org.argand.signal;

import org.jspecify.annotations.NullMarked;
