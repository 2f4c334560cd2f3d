/** The values that flow through Argand: spectra, time records, quantities, tables and notices. All are immutable and in SI units. */
@NullMarked
package org.argand.core;

import org.jspecify.annotations.NullMarked;
