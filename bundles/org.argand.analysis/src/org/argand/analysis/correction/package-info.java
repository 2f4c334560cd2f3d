/** Corrections that make a new spectrum from measured ones: compensation, subtraction, averaging, joining and scaling. */
@NullMarked
package org.argand.analysis.correction;

import org.jspecify.annotations.NullMarked;
