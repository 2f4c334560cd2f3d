/** Quantities against a condition: lines, polynomials, Arrhenius energies, replicates and correlations. */
@NullMarked
package org.argand.analysis.trend;

import org.jspecify.annotations.NullMarked;
