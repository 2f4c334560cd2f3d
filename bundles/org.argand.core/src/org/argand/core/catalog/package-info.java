/** The contributions that are installed, whether they come from Equinox or from a plain class path. */
@NullMarked
package org.argand.core.catalog;

import org.jspecify.annotations.NullMarked;
