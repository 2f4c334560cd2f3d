/** Fitting. */
@NullMarked
package org.argand.fitting;

import org.jspecify.annotations.NullMarked;
